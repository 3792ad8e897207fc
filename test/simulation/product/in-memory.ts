import type { Lookups } from '#logbook/lookups';
import { occurrences } from '#logbook/occurrence/evolve';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { statusOf, type VehicleStatus } from '#logbook/vehicle/status';
import { type Vehicle, vehicles } from '#logbook/vehicle/vehicle';
import type { ActVersion } from '#projections/trains/act-versions';
import { railwayAt } from '#projections/trains/clearances';
import { freesTrain } from '#projections/trains/frees-train';
import { occurrenceAt, vehicleAt } from '#projections/vehicles/replay';
import { InvalidInput } from '#rulebook/wording';
import { Refusal } from '#rulebook/refusal';
import { clearance } from '#rulebook/trains/clearance';
import { keyOf, Railway } from '#rulebook/trains/railway';
import { withSettlements } from '#rulebook/trains/settlement';
import { clearanceOnPhone, type OnThePhone } from '#rulebook/trains/train-copy';
import { saysAnything, type TrainEntry, trainEntryOf } from '#rulebook/trains/train-entry';
import { type TrainView, viewOfDriver, viewOfTrain } from '#rulebook/trains/train-view';
import { numberOf } from '../model/kinds.js';
import { type Condition, iso, nameOf, type Step, type Subject } from '../story.js';
import { type Answer, answerOf, conditionOf } from './answer.js';
import { FoldedInMemory, versionsOf } from './folded-in-memory.js';
import { LogInMemory } from './log-in-memory.js';
import { StreamsInMemory } from './streams-in-memory.js';

export type Phone = Omit<OnThePhone, 'now'>;

export interface Refused {
  code: string;
  /** The duties that it says must be done first. */
  first: string[];
}

/** What a vehicle's status is made of. */
export interface Makings {
  register: Vehicle;
  own: Occurrence[];
  handedBackAt: string;
  workedAfterInspectionAt?: string;
}

const isOn = (number: string) => (entry: Occurrence) =>
  entry.vehicle !== null && nameOf(entry.vehicle) === nameOf(number);

const serials = new WeakMap<object, number>();
let lastSerial = 0;
/** Tells one state from another, since none is changed in place. */
const serialOf = (state: object) => serials.get(state) ?? serials.set(state, ++lastSerial).get(state)!;

/** For each state of an entry, the same with each state of its settlements. */
const settled = new WeakMap<Occurrence, Map<string, Occurrence>>();
const said = new WeakMap<Occurrence, TrainEntry>();

/** The product's own code, with memory in place of PostgreSQL. sabotage.ts overrides what is protected. */
export class Product {
  protected remembers = true;
  readonly log: LogInMemory;
  readonly folded: FoldedInMemory;
  private readonly railway = new Railway((key) => this.folded.now[key]);
  /** Each is kept until its makings change, or its inspection lapses. The clearance looks at a permit's end. */
  private readonly statuses: Map<string, { status: VehicleStatus; handedBackAt: string; worked?: string }>;
  /** Most steps leave most trains alone, and the same facts give the same clearance. */
  private readonly answers: Map<string, Answer>;

  constructor(original?: Product) {
    const streams = original?.log.streams.copy() ?? new StreamsInMemory();
    this.log = new LogInMemory(streams, this.lookups(), new Map(original?.log.written));
    this.folded = original?.folded.copy() ?? new FoldedInMemory();
    this.statuses = new Map(original?.statuses);
    this.answers = original?.answers ?? new Map();
  }

  copy(): Product {
    return new Product(this);
  }

  /** False if it is refused. A phone that has not sent it keeps it too. */
  async deliver(step: Step, now: number, phone?: Phone): Promise<boolean> {
    if (await this.write(step, now)) return false;
    const versions = await this.catchUp();
    const entry = this.log.entry('of' in step ? step.of : step.id);
    if (step.type === 'entry') phone?.unsent.entries.push(entry!);
    else if (step.type === 'tick') phone?.unsent.ticks.push({ occurrenceId: entry!.id, code: step.duty });
    else phone?.unsent.acts.push(...versions.flatMap(({ act }) => act ?? []));
    return true;
  }

  /** Trains show it after `catchUp`. */
  async write(step: Step, now: number): Promise<Refused | undefined> {
    if (!this.log.canWrite(step)) return { code: 'not-found', first: [] };
    try {
      await this.log.write(step, now);
    } catch (error) {
      if (error instanceof InvalidInput) return { code: 'invalid', first: [] };
      if (!(error instanceof Refusal)) throw error;
      const duties = (error.members?.obligations ?? []) as { code: string }[];
      return { code: error.code, first: duties.map(({ code }) => code) };
    }
    const { category, id, after } = this.log.streams.appended.at(-1)!;
    this.forgetStatus(category === 'vehicle' ? id : (after as Occurrence).vehicle);
  }

  async catchUp(): Promise<ActVersion[]> {
    const versions = this.log.streams.appended.splice(0).flatMap(versionsOf);
    await this.project(versions);
    for (const key of this.folded.changedKeys.splice(0)) {
      this.railway.touched.delete(key);
      if (key.startsWith(keyOf.entry(''))) this.forgetStatus(this.log.entry(key.slice(2))!.vehicle);
    }
    return versions;
  }

  answer(subject: Subject, moment: number): Answer {
    const now = iso(moment);
    const view = this.view(subject, now);
    const statuses = view.vehicles.map(({ number }) => this.status(number, moment));
    const work = () =>
      this.told(answerOf(clearance({ view, statuses, entries: this.entries(subject), now })));
    if (!this.remembers) return work();
    // A vehicle's own entries are in its status.
    let facts = `${view.light} ${statuses.map(serialOf)}`;
    for (const { movePermits } of statuses) for (const { until } of movePermits) facts += ` ${until < now}`;
    for (const id in view.items) facts += ` ${serialOf(this.settled(this.log.entry(id)!))} ${view.items[id]}`;
    for (const id of view.alarms) facts += ` ${serialOf(this.log.entry(id)!)}`;
    if (!this.answers.has(facts)) this.answers.set(facts, work());
    const answer = this.answers.get(facts)!;
    const train = view.train && numberOf(view.train);
    return answer.train === train ? answer : { ...answer, train };
  }

  condition(vehicle: string, moment: number): Condition {
    return conditionOf(this.status(this.log.currentNumber(vehicle), moment), iso(moment));
  }

  status(number: string, moment: number): VehicleStatus {
    const now = iso(moment);
    const { handedBackAt, workedAfterInspectionAt: worked } = this.railway.vehicle(
      this.log.currentNumber(number),
    );
    const { status: kept, handedBackAt: then, worked: workedThen } = this.statuses.get(number) ?? {};
    const lapse = kept?.inspectionValidUntil;
    const hasLapsed = lapse && lapse >= kept.asOf && lapse <= now;
    const hadPermit = () => this.log.entries().some((entry) => entry.movePermit && isOn(number)(entry));
    if (kept && !hasLapsed && workedThen === worked && (then === handedBackAt || !hadPermit())) return kept;
    const status = this.statusOf(number, this.makingsOf(number), now);
    this.statuses.set(number, { status, handedBackAt, worked });
    return status;
  }

  async answerKnownAt(train: string, moment: number): Promise<Answer> {
    const now = iso(moment);
    const { streams } = this.log;
    const back = this.folded.changesBackTo(now);
    const ids = this.log.entries().map(({ id }) => id);
    const then = await railwayAt(this.folded, now, back, (railway) => {
      const view = viewOfTrain(railway, train, now);
      const concerns = (id: string) =>
        id in view.items ||
        view.alarms.includes(id) ||
        view.vehicles.some(({ number }) => isOn(number)(this.log.entry(id)!));
      return {
        view,
        beside: view.vehicles.map(({ number }) => railway.vehicle(number)),
        settlements: ids.filter(concerns).map((id) => [id, railway.entry(id)] as const),
      };
    });
    const { view } = then;
    const known = then.settlements.flatMap(([id, settlements]) => {
      const entry = occurrenceAt(streams.of(occurrences).get(id)!.events, { knownAt: now });
      return entry ? withSettlements(entry, settlements) : [];
    });
    const statuses = [];
    for (const [place, { number }] of view.vehicles.entries()) {
      const { events } = [...streams.of(vehicles).values()].findLast(
        (one) => nameOf(one.state.number) === nameOf(number) && one.events[0].recordedAt <= now,
      )!;
      const [register, own] = [vehicleAt(events, { knownAt: now })!, known.filter(isOn(number))];
      statuses.push(this.statusOf(number, { ...then.beside[place], register, own }, now));
    }
    return this.told(answerOf(clearance({ view, statuses, entries: known.map(trainEntryOf), now })));
  }

  /** A phone that has just read the whole copy, and then loses its signal. */
  phone(moment: number): Phone {
    const then = this.copy();
    return {
      copy: { states: then.folded.now, entries: this.entries(), vehicles: [] },
      unsent: { acts: [], entries: [], ticks: [] },
      statusOf: (number) => then.status(number, moment),
      confirmed: false,
    };
  }

  answerOnPhone(phone: Phone, driver: string, moment: number): Answer {
    return answerOf(clearanceOnPhone({ ...phone, now: iso(moment) }, driver, this.log.shiftOf(driver)!.id));
  }

  protected project(versions: ActVersion[]): Promise<void> {
    return this.folded.project(versions);
  }

  protected view(subject: Subject, now: string): TrainView {
    if ('train' in subject) return viewOfTrain(this.railway, subject.train, now);
    if ('driver' in subject)
      return viewOfDriver(this.railway, subject.driver, this.log.shiftOf(subject.driver)?.id ?? '', now);
    const alone = [{ number: this.log.currentNumber(subject.vehicle), inferred: false }];
    return { train: null, light: false, vehicles: alone, items: {}, alarms: [], drivers: [], activeAt: null };
  }

  protected entries(_for?: Subject): TrainEntry[] {
    return this.log
      .entries()
      .map((entry) => this.settled(entry))
      .map((entry) => said.get(entry) ?? said.set(entry, trainEntryOf(entry)).get(entry)!)
      .filter(saysAnything);
  }

  protected statusOf(number: string, { register, own, ...beside }: Makings, now: string): VehicleStatus {
    const placed = own.map((occurrence) => ({ occurrence, shift: null }));
    return statusOf(number, register, placed, now, beside);
  }

  protected told(answer: Answer): Answer {
    return answer;
  }

  /** As the projector lays them over the entry's own stream. */
  protected settled(entry: Occurrence): Occurrence {
    const state = this.folded.now[keyOf.entry(entry.id)];
    if (!state) return entry;
    const known = settled.get(entry) ?? settled.set(entry, new Map()).get(entry)!;
    return known.get(state) ?? known.set(state, withSettlements(entry, JSON.parse(state))).get(state)!;
  }

  private forgetStatus(vehicle: string | null): void {
    for (const number of this.statuses.keys())
      if (vehicle && nameOf(number) === nameOf(vehicle)) this.statuses.delete(number);
  }

  private makingsOf(number: string): Makings {
    const current = this.log.currentNumber(number);
    return {
      ...this.railway.vehicle(current),
      register: this.log.streams.of(vehicles).get(current)!.state,
      own: this.log
        .entries()
        .filter(isOn(number))
        .map((entry) => this.settled(entry)),
    };
  }

  /** As much as the handlers of entries and of the register ask. */
  private lookups(): Lookups {
    const lookups: Partial<Lookups> = {
      vehicleNumber: async (number) => number,
      currentNumber: async (number) => this.log.currentNumber(number),
      numberInAct: async (number, _, at) => [number, this.log.currentNumber(nameOf(number), at)].sort()[0],
      status: async (number, now) => this.status(number, Date.parse(now)),
      freesTrain: (before, after, now) => freesTrain(this.folded, before, after, now),
      settle: async () => {},
    };
    return lookups as Lookups;
  }
}
