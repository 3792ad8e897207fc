import type { ActVersion } from '#projections/trains/act-versions';
import { budapestDay } from '#rulebook/input/time';
import { sameTrain } from '#rulebook/input/train-number';
import { Railway } from '#rulebook/trains/railway';
import { type TrainEntry, trainEntryOf } from '#rulebook/trains/train-entry';
import type { TrainView } from '#rulebook/trains/train-view';
import { occurrences } from '#logbook/occurrence/evolve';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { Check } from './play.js';
import type { Answer } from './product/answer.js';
import { type Makings, type Phone, Product, type Refused } from './product/in-memory.js';
import type { Step, Subject } from './story.js';

interface Asked {
  product: Product;
  subject?: Subject;
  now: string;
}

/** Where a fault gets between the product's parts. */
export interface Fault {
  caughtAs: Check;
  step?(step: Step, now: number): Step;
  versions?(versions: ActVersion[]): ActVersion[];
  view?(view: TrainView, asked: Asked): TrainView;
  entry?(said: TrainEntry, entry: Occurrence, asked: Asked): TrainEntry;
  phone?(phone: Phone): Phone;
  forgetsKnownAt?: boolean;
  /** Whether the projector lays no settlements over the entries. */
  settlesNothing?: boolean;
  makings?(makings: Makings): Makings;
  answer?(answer: Answer): Answer;
  /** Steps that are refused to everybody. */
  refuses?(step: Step): boolean;
  /** Steps that are acknowledged, and change nothing. */
  ignores?(step: Step): boolean;
}

class Sabotaged extends Product {
  private latest = 0;

  constructor(
    private readonly fault: Fault,
    original?: Sabotaged,
  ) {
    super(original);
    this.remembers = !fault.entry;
  }

  override copy() {
    return new Sabotaged(this.fault, this);
  }

  override async write(step: Step, now: number): Promise<Refused | undefined> {
    this.latest = now;
    if (this.fault.refuses?.(step)) return { code: 'forbidden', first: [] };
    return this.fault.ignores?.(step) ? undefined : super.write(this.fault.step?.(step, now) ?? step, now);
  }

  override answerKnownAt(train: string, moment: number) {
    return super.answerKnownAt(train, this.fault.forgetsKnownAt ? this.latest : moment);
  }

  override answerOnPhone(phone: Phone, driver: string, moment: number) {
    return super.answerOnPhone(this.fault.phone?.(phone) ?? phone, driver, moment);
  }

  protected override project(versions: ActVersion[]) {
    return super.project(this.fault.versions?.(versions) ?? versions);
  }

  protected override view(subject: Subject, now: string) {
    const view = super.view(subject, now);
    return this.fault.view?.(view, { product: this, subject, now }) ?? view;
  }

  protected override statusOf(number: string, makings: Makings, now: string) {
    return super.statusOf(number, this.fault.makings?.(makings) ?? makings, now);
  }

  protected override settled(entry: Occurrence) {
    return this.fault.settlesNothing ? entry : super.settled(entry);
  }

  protected override told(answer: Answer) {
    return this.fault.answer?.(answer) ?? answer;
  }

  protected override entries(subject?: Subject) {
    const { entry: spoil } = this.fault;
    if (!spoil) return super.entries(subject);
    const asked = { product: this, subject, now: new Date(this.latest).toISOString() };
    return this.log.entries().map((entry) => spoil(trainEntryOf(this.settled(entry)), entry, asked));
  }
}

export const sabotaged = (fault: Fault) => () => new Sabotaged(fault);

const sameDay = (entry: Occurrence, now: string) => budapestDay(entry.occurredAt) === budapestDay(now);
const asRecorded = ({ log }: Product, { id }: Occurrence) =>
  occurrences.evolve(null, log.streams.of(occurrences).get(id)!.events[0]);

const runsIn = ({ hold, ...said }: TrainEntry): TrainEntry => ({
  ...said,
  hold: hold && { ...hold, limits: { ...hold.limits, trainTo: 'next-station' } },
});

function withItems(
  view: TrainView,
  { log }: Product,
  which: (entry: Occurrence) => boolean,
  left: 'run' | 'leg',
) {
  const revived = log
    .entries()
    .filter(which)
    .map(({ id }) => [id, left]);
  return { ...view, items: { ...view.items, ...Object.fromEntries(revived) } };
}

const endsAtMidnight: Fault['view'] = (view, { product, now }) => ({
  ...view,
  items: Object.fromEntries(
    Object.entries(view.items).filter(([id]) => sameDay(product.log.entry(id)!, now)),
  ),
});

const looser = 'looser than the model';

/** What release 0.1.0 did in an ordinary week. */
export const oldFaults: Record<string, Fault> = {
  'a driver is told only of the vehicle that they took over': {
    caughtAs: looser,
    view(view, { product, subject }) {
      if (!subject || !('driver' in subject)) return view;
      const { holds } = new Railway((key) => product.folded.now[key]).driver(subject.driver);
      return { ...view, vehicles: view.vehicles.filter(({ number }) => holds.includes(number)) };
    },
  },
  'a relief sees nothing owed': {
    caughtAs: looser,
    entry: (said, { recordedBy }, { subject }) =>
      subject && 'driver' in subject && subject.driver !== recordedBy ? { ...said, duties: [] } : said,
  },
  'an alarm holds only its own spelling of the number': {
    caughtAs: looser,
    entry: (said, entry, { product, subject }) => {
      const typed =
        subject && 'driver' in subject && product.log.shiftOf(subject.driver)?.takeovers.at(-1)?.train;
      return typed && entry.train && typed !== entry.train && sameTrain(typed, entry.train)
        ? { ...said, hold: null }
        : said;
    },
  },
  'a red alarm reads amber': {
    caughtAs: looser,
    entry: (said, { description }) => (description === 'red-alarm' ? runsIn(said) : said),
  },
  'a train that was stopped for an orange alarm may run to the next station': {
    caughtAs: looser,
    entry: (said, { description }) => (description === 'orange-alarm' ? runsIn(said) : said),
  },
  'the speed of an alarm’s findings ends at midnight': {
    caughtAs: looser,
    entry: (said, entry, { now }) =>
      entry.alarmFindings && !sameDay(entry, now) ? { ...said, limits: [] } : said,
  },
  'a damaged plough may go to the next station again and again': {
    caughtAs: looser,
    view: (view, { product }) =>
      withItems(view, product, ({ description }) => description === 'plough', 'leg'),
  },
  'a hold stays when its duty is done': {
    caughtAs: 'stricter with no cause',
    entry: (said, entry, { product, now }) =>
      sameDay(entry, now)
        ? { ...said, limits: [...said.limits, ...trainEntryOf(asRecorded(product, entry)).limits] }
        : said,
  },
  'a takeover that is sent later gets the later time': {
    caughtAs: 'changed by the order of delivery',
    step: (step, now) => (step.type === 'takeover' ? { ...step, at: now } : step),
  },
};

/** It did this too, but few weeks run one vehicle twice a day under one number. */
export const oneRunADay: Fault = {
  caughtAs: looser,
  view: (view, { product, now }) =>
    withItems(
      view,
      product,
      (entry) =>
        entry.assessment.limits.trainTo === 'destination' &&
        sameDay(entry, now) &&
        Boolean(entry.train && view.train && sameTrain(entry.train, view.train)),
      'run',
    ),
};

/** So that the other checks are seen to fail too. */
export const otherFaults: Record<string, Fault> = {
  'what binds a run ends at midnight': { caughtAs: 'loosened by no named act', view: endsAtMidnight },
  'a withdrawn act stays folded in': {
    caughtAs: looser,
    versions: (versions) => versions.filter(({ act }) => act !== null),
  },
  'a replay goes by what is known today': { caughtAs: 'changed what was known', forgetsKnownAt: true },
  'a phone overlooks its unsent entries': {
    caughtAs: 'looser offline',
    phone: (phone) => ({ ...phone, unsent: { ...phone.unsent, entries: [] } }),
  },
  'a phone with no signal says clear': {
    caughtAs: 'looser offline',
    phone: (phone) => ({ ...phone, confirmed: true }),
  },
};
