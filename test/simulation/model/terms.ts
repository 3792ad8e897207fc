import type { Desk, Reach } from '../story.js';

// Written out from docs/rules.md, so that the model asks the rulebook nothing.

/** Binds every consist that the vehicle is in, until the release. */
export interface Limit {
  unfit?: boolean;
  speed?: number;
  overPoints?: number;
  elsewhere?: boolean;
  trainTo: Reach;
  aloneTo: Reach;
  /** What a spent reach reads, if not `nowhere`. */
  later?: Reach;
  bans: string[];
}

/** Binds the run, until that duty is done or else to its end. */
interface TrainLimit {
  speed?: number;
  elsewhere?: boolean;
  to?: Reach;
  until?: string;
}

export interface Terms {
  vehicle?: Limit;
  train?: TrainLimit[];
  beforeMoving?: string[];
  /** A duty that is due before leaving the next station. */
  atNextStation?: string;
  /** Its brake test is owed for doubt. */
  inDoubt?: boolean;
  /** The duties of earlier entries that it completes. */
  settles?: string[];
  /** It cannot settle a test that is owed for doubt. */
  diagnostic?: boolean;
  /** Who may loosen it, if not the depot. By docs/depots.md. */
  entitled?: Desk;
}

const [T, E, K, S, Ep, V] = ['t', 'e', 'k', 's', 'ep', 'v'].map((test) => `brake-test-${test}`);
const recalculation = 'recalculate-brake-percentage';

export const outOfService: Limit = { unfit: true, trainTo: 'nowhere', aloneTo: 'nowhere', bans: [] };
const bans = ['leave-depot'];
const staysInDepot: Limit = { trainTo: 'anywhere', aloneTo: 'anywhere', bans };
const standUntil = (duty: string) => ({
  train: [{ to: 'nowhere' as const, until: duty }],
  beforeMoving: [duty],
});
const standUntilAuthority = standUntil('obtain-authority');
const pastTheSpot = (speed: number): TrainLimit => ({ speed, until: 'spot-passed' });
const perF2 = (until: string): TrainLimit => ({ elsewhere: true, until });
const remarshal = (speed?: number): Terms => ({
  train: [{ speed, to: 'next-station', until: 'remarshal-train' }],
  atNextStation: 'remarshal-train',
});
const lineside: Terms = { entitled: 'dispatcher' };
const incident: Terms = { entitled: 'investigator' };

/** With reaches, speeds and lives of every sort. Most weeks' entries are of these. */
export const commonKinds = {
  // E.1 I 6.3.2.1.1, 120 mm
  flat: { vehicle: { speed: 20, trainTo: 'depot', aloneTo: 'depot', bans } },
  // E.1 I 6.3.3.2
  spring: { vehicle: { speed: 60, overPoints: 20, trainTo: 'destination', aloneTo: 'depot', bans } },
  // E.1 I 6.3.5.1, 70 mm above the rail
  plough: { vehicle: { speed: 25, overPoints: 5, trainTo: 'next-station', aloneTo: 'next-station', bans } },
  // E.1 I 6.3.5.5, with another display
  speedometer: {
    vehicle: {
      trainTo: 'destination',
      aloneTo: 'depot',
      later: 'depot',
      elsewhere: true,
      bans: [...bans, 'shunting'],
    },
  },
  // E.1 I 6.3.3.1, a jammed suspension
  unfit: { vehicle: { ...outOfService, bans } },
  // E.1 I 6.3.3.3. Its speed is half the vehicle's top speed.
  damper: { vehicle: { trainTo: 'anywhere', aloneTo: 'anywhere', bans } },
  // E.1 I 6.3.5.6, with the fault cleared. Only a second one limits the vehicle.
  'short-circuit': {},
  // E.1 I 5.2
  fire: { entitled: 'investigator', vehicle: { ...outOfService, bans: ['entry'] } },
  // E.2 5.2.2.2
  'poor-braking': { beforeMoving: [T], inDoubt: true },
  // F.1 8.7
  'dark-signal': { ...standUntilAuthority, ...lineside },
  // E.1 I 4.6
  'damaged-wire': standUntilAuthority,
  // F.1 5.1.6.3
  'calling-on': { ...lineside, train: [pastTheSpot(15)], beforeMoving: ['obtain-authority'] },
  // E.2 7.3.3, 250 m on the open line
  'train-brake': {
    train: [{ speed: 20, to: 'next-station', until: T }],
    beforeMoving: ['notify-traffic-control', 'notify-fleet-control'],
    atNextStation: T,
    inDoubt: true,
  },
  // HB 6.1 and 6.2: for the vehicle that it names, until the findings. answer.ts has the hold on the train.
  'orange-alarm': {
    entitled: 'dispatcher',
    vehicle: { trainTo: 'next-station', aloneTo: 'next-station', bans: [] },
  },
  'red-alarm': { entitled: 'dispatcher', vehicle: { trainTo: 'nowhere', aloneTo: 'nowhere', bans: [] } },
  // E.1 I 5.2. answer.ts has what follows its next inspection.
  extinguishers: { vehicle: staysInDepot },
} satisfies Record<string, Terms>;

/** What a test or a calculation settles. */
export const brakeKinds = {
  // E.2 3.11.1 and 1.3.2
  'failed-t': { ...standUntil(T), inDoubt: true },
  'failed-k': { ...standUntil(K), inDoubt: true },
  // E.2 3.7.3 and 3.5.2
  'failed-v': { ...standUntil(T), inDoubt: true },
  'failed-s': { ...standUntil(T), inDoubt: true },
  // E.2 3.6.3
  'failed-ep': { beforeMoving: [recalculation] },
  // E.2 3.11.1: a passed E test, with one release by hand
  'released-by-hand': { beforeMoving: [E], settles: [E, K] },
  // E.2 4.6.2 and 2.3.2.2
  'too-little-braking': standUntil('sufficient-braking'),
  'too-long': standUntil('sufficient-braking'),
  // E.2 3.2.2, 3.3.2, 3.4.2 and 3.6.2
  't-due': { beforeMoving: [T] },
  't-due-in-doubt': { beforeMoving: [T, Ep], inDoubt: true },
  'e-due': { beforeMoving: [E] },
  'k-due': { beforeMoving: [K] },
  // E.2 5.2.9, with the feed as it was
  'hauled-dead': { beforeMoving: [recalculation, K] },
  // E.2 7.3.1 and 2.4.1
  'wagon-brake': { beforeMoving: [recalculation] },
  'last-wagon-brake': { ...remarshal(), beforeMoving: [recalculation] },
  // E.2 4.1.2.3, 1.3.1 and 3.11.2
  'dynamic-brake': { beforeMoving: [recalculation] },
  'ep-brake': { vehicle: staysInDepot, beforeMoving: [recalculation] },
  'magnets-down': {
    vehicle: { trainTo: 'nowhere', aloneTo: 'nowhere', bans },
    beforeMoving: [recalculation],
  },
} satisfies Record<string, Terms>;

/** E.2 3.10, 3.2.1–3.5.2 and 4.11.4.1 */
export const settlingKinds = {
  'passed-t': { settles: [T, E, K] },
  'passed-e': { settles: [E, K] },
  'passed-k': { settles: [K] },
  'passed-s': { settles: [S, T, E, K], diagnostic: true },
  'passed-ep': { settles: [Ep] },
  'passed-v': { settles: [V] },
  'enough-braking': { settles: [recalculation, 'sufficient-braking'] },
} satisfies Record<string, Terms>;

export const otherKinds = {
  // E.1 I 5.1.17–18
  'driver-unfit': { ...standUntil('confirm-driver-fit'), ...incident },
  // E.1 I 3.2.2, for 30 km/h
  'written-order': { train: [pastTheSpot(30)] },
  // E.1 I 6.1–2: at 35 km/h, or not at all
  'wagon-fault': remarshal(35),
  'wagon-stuck': standUntilAuthority,
  // E.2 5.2, at 5 bar
  'low-reservoir': { ...standUntil('restore-reservoir-pressure'), vehicle: staysInDepot },
  // E.1 I 3.1 and 6.3.1
  crack: { vehicle: { ...outOfService, bans } },
  // E.1 I 4.5, still ahead
  'broken-rail': { ...standUntilAuthority, ...lineside },
  obstacle: { ...standUntilAuthority, ...lineside },
  // F.1 1.3.5 and 8.4.3
  'doubtful-signal': { ...standUntilAuthority, ...lineside },
  'cancelled-signal': { ...standUntilAuthority, ...lineside },
  // F.1 8.2, with no written order
  'block-failure': {
    ...standUntilAuthority,
    ...lineside,
    train: [...standUntilAuthority.train, perF2('spot-passed')],
  },
  // F.1 6.2.1.1
  'crossing-failure': { train: [perF2('spot-passed')], ...lineside },
  // ETCS 2.3 and 2.9
  'etcs-trip': { ...standUntilAuthority, train: [...standUntilAuthority.train, pastTheSpot(15)] },
  // ETCS 4.5, 4.6, 6.2 and 6.6
  'etcs-crossing': { train: [pastTheSpot(15)], ...lineside },
  'etcs-crossing-at-stop': {
    ...standUntilAuthority,
    ...lineside,
    train: [...standUntilAuthority.train, pastTheSpot(15)],
  },
  'etcs-emergency-stop': { ...standUntilAuthority, ...lineside },
  'rbc-lost': { ...standUntilAuthority, ...lineside },
  'gsm-r-lost': { train: [perF2('radio-restored')], ...lineside },
  // ETCS 5.11
  'emergency-call': { ...standUntilAuthority, ...incident },
  // E.1 I 4.5, with danger to this train too
  'other-train': { ...standUntilAuthority, ...incident },
  // E.1 I 4.15
  snow: { ...standUntilAuthority, ...incident },
  // E.1 I 4.8
  'pantograph-up': { ...standUntil('lower-pantograph'), vehicle: staysInDepot },
  // The railway's own two, by docs/company-rules.md
  'company-slow': {
    vehicle: { speed: 70, trainTo: 'depot', aloneTo: 'depot', bans },
    train: [{ speed: 45 }],
    beforeMoving: ['inspect-train'],
  },
  'company-stop': { ...standUntilAuthority, vehicle: staysInDepot },
} satisfies Record<string, Terms>;

const all = { ...commonKinds, ...brakeKinds, ...settlingKinds, ...otherKinds };
export type Kind = keyof typeof all;
export const terms: Record<Kind, Terms> = all;
