import type { Occurrence } from '#logbook/occurrence/occurrence';
import { statusOf, type VehicleStatus } from '#logbook/vehicle/status';
import type { ActVersion } from '#projections/trains/act-versions';
import { viewAt } from '#projections/trains/clearances';
import { occurrenceAt } from '#projections/vehicles/replay';
import { Refusal } from '#rulebook/refusal';
import { clearance } from '#rulebook/trains/clearance';
import { Railway } from '#rulebook/trains/railway';
import { clearanceOnPhone, type OnThePhone } from '#rulebook/trains/train-copy';
import { saysAnything, type TrainEntry, trainEntryOf } from '#rulebook/trains/train-entry';
import { type TrainView, viewOfDriver, viewOfTrain } from '#rulebook/trains/train-view';
import { iso, type Step, type Subject } from '../story.js';
import { type Answer, answerOf } from './answer.js';
import { FoldedInMemory } from './folded-in-memory.js';
import { LogInMemory, registered } from './log-in-memory.js';

export type Phone = Omit<OnThePhone, 'now'>;

function statusAmong(entries: Iterable<Occurrence>, number: string, now: string): VehicleStatus {
  const own = [...entries].filter(({ vehicle }) => vehicle === number);
  return statusOf(
    number,
    registered(number),
    own.map((occurrence) => ({ occurrence, shift: null })),
    now,
  );
}

/** The product's own code, with memory in place of PostgreSQL. sabotage.ts overrides what is protected. */
export class Product {
  protected readonly remembers: boolean = true;
  readonly log = new LogInMemory();
  readonly folded = new FoldedInMemory();
  private readonly railway = new Railway((key) => this.folded.now[key]);
  private readonly statuses = new Map<string, VehicleStatus>();
  private readonly said = new WeakMap<Occurrence, TrainEntry>();
  /** Most steps leave most trains alone, and the same facts give the same clearance. */
  private readonly answers = new Map<string, Answer>();

  /** False if it is refused. A phone that has not sent it keeps it too. */
  async deliver(step: Step, now: number, phone?: Phone): Promise<boolean> {
    if (!this.log.canWrite(step)) return false;
    let versions: ActVersion[];
    try {
      versions = this.log.write(step, now);
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
    await this.project(versions);
    for (const key of this.folded.changedKeys.splice(0)) this.railway.touched.delete(key);
    const entry = this.log.entry('of' in step ? step.of : step.id);
    if (entry?.vehicle) this.statuses.delete(entry.vehicle);

    if (step.type === 'entry') phone?.unsent.entries.push(entry!);
    else if (step.type === 'tick') phone?.unsent.ticks.push({ occurrenceId: entry!.id, code: step.duty });
    else phone?.unsent.acts.push(...versions.flatMap(({ act }) => act ?? []));
    return true;
  }

  answer(subject: Subject, moment: number): Answer {
    const now = iso(moment);
    const view = this.view(subject, now);
    const statuses = view.vehicles.map(({ number }) => this.status(number, now));
    const work = () => answerOf(clearance({ view, statuses, entries: this.entries(subject), now }));
    if (!this.remembers || statuses.some(({ movePermits }) => movePermits.length > 0)) return work();
    const numbers = view.vehicles.map(({ number }) => number);
    let facts = `${view.light} ${numbers}`;
    for (const { id, revision, vehicle } of this.log.entries.values()) {
      if (id in view.items || view.alarms.includes(id) || numbers.includes(vehicle!)) {
        facts += ` ${id}.${revision} ${view.items[id]} ${view.alarms.includes(id)}`;
      }
    }
    if (!this.answers.has(facts)) this.answers.set(facts, work());
    return this.answers.get(facts)!;
  }

  async answerKnownAt(train: string, moment: number): Promise<Answer> {
    const now = iso(moment);
    const view = await viewAt(this.folded, train, now, this.folded.changesBackTo(now));
    const concerns = ({ id, vehicle }: Occurrence) =>
      id in view.items || view.alarms.includes(id) || view.vehicles.some(({ number }) => number === vehicle);
    const known = [...this.log.entries.values()]
      .filter(concerns)
      .flatMap(({ id }) => occurrenceAt(this.log.histories.get(id)!, { knownAt: now }) ?? []);
    const statuses = view.vehicles.map(({ number }) => statusAmong(known, number, now));
    return answerOf(clearance({ view, statuses, entries: known.map(trainEntryOf), now }));
  }

  /** A phone that has just read the whole copy, and then loses its signal. */
  phone(moment: number): Phone {
    const entries = [...this.log.entries.values()];
    const statuses = new Map(this.statuses);
    return {
      copy: { states: { ...this.folded.now }, entries: this.entries(), vehicles: [] },
      unsent: { acts: [], entries: [], ticks: [] },
      statusOf: (number) => statuses.get(number) ?? statusAmong(entries, number, iso(moment)),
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
    return viewOfDriver(this.railway, subject.driver, this.log.shiftOf(subject.driver)?.id ?? '', now);
  }

  protected entries(_for?: Subject): TrainEntry[] {
    return [...this.log.entries.values()]
      .map((entry) => this.said.get(entry) ?? this.said.set(entry, trainEntryOf(entry)).get(entry)!)
      .filter(saysAnything);
  }

  /** Kept until one of the vehicle's entries changes. The clearance itself looks at a permit's end. */
  private status(number: string, now: string): VehicleStatus {
    if (!this.statuses.has(number))
      this.statuses.set(number, statusAmong(this.log.entries.values(), number, now));
    return this.statuses.get(number)!;
  }
}
