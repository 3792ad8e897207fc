import type { Desk, Kind, Reach } from '../story.js';

export interface Terms {
  /** Binds every consist that the vehicle is in, until the release. */
  vehicle?: {
    unfit?: boolean;
    speed?: number;
    overPoints?: number;
    trainTo: Reach;
    aloneTo: Reach;
    /** What a spent reach reads, if not `nowhere`. */
    later?: Reach;
    bans: string[];
  };
  /** Binds the run, until that duty is done. */
  train?: { speed?: number; to?: Reach; until: string };
  beforeMoving?: string[];
  /** A duty that is due before leaving the next station. */
  atNextStation?: string;
}

export type Limit = NonNullable<Terms['vehicle']>;

export const outOfService: Limit = { unfit: true, trainTo: 'nowhere', aloneTo: 'nowhere', bans: [] };
const bans = ['leave-depot'];
const standUntilAuthority: Terms = {
  train: { to: 'nowhere', until: 'obtain-authority' },
  beforeMoving: ['obtain-authority'],
};

/** Written out from docs/rules.md, so that the model asks the rulebook nothing. */
export const terms: Record<Kind, Terms> = {
  // E.1 I 6.3.2.1.1, 120 mm
  flat: { vehicle: { speed: 20, trainTo: 'depot', aloneTo: 'depot', bans } },
  // E.1 I 6.3.3.2
  spring: { vehicle: { speed: 60, overPoints: 20, trainTo: 'destination', aloneTo: 'depot', bans } },
  // E.1 I 6.3.5.1, 70 mm above the rail
  plough: { vehicle: { speed: 25, overPoints: 5, trainTo: 'next-station', aloneTo: 'next-station', bans } },
  // E.1 I 6.3.5.5, with another display
  speedometer: {
    vehicle: { trainTo: 'destination', aloneTo: 'depot', later: 'depot', bans: [...bans, 'shunting'] },
  },
  // E.1 I 6.3.3.1, a jammed suspension
  unfit: { vehicle: { ...outOfService, bans } },
  // E.1 I 6.3.3.3. Its speed is half the vehicle's top speed.
  damper: { vehicle: { trainTo: 'anywhere', aloneTo: 'anywhere', bans } },
  // E.1 I 6.3.5.6, with the fault cleared. Only a second one limits the vehicle.
  'short-circuit': {},
  // E.1 I 5.2
  fire: { vehicle: { ...outOfService, bans: ['entry'] } },
  // E.2 5.2.2.2
  'poor-braking': { beforeMoving: ['brake-test-t'] },
  // F.1 8.7
  'dark-signal': standUntilAuthority,
  // E.1 I 4.6
  'damaged-wire': standUntilAuthority,
  // F.1 5.1.6.3
  'calling-on': { train: { speed: 15, until: 'spot-passed' }, beforeMoving: ['obtain-authority'] },
  // E.2 7.3.3, 250 m on the open line
  'train-brake': {
    train: { speed: 20, to: 'next-station', until: 'brake-test-t' },
    beforeMoving: ['notify-traffic-control', 'notify-fleet-control'],
    atNextStation: 'brake-test-t',
  },
  // HB 6.1 and 6.2: for the vehicle that it names, until the findings. answer.ts has the hold on the train.
  'orange-alarm': { vehicle: { trainTo: 'next-station', aloneTo: 'next-station', bans: [] } },
  'red-alarm': { vehicle: { trainTo: 'nowhere', aloneTo: 'nowhere', bans: [] } },
};

export const isAlarm = (kind: Kind) => kind.endsWith('-alarm');

/** Whether it has a reach that belongs to a run. */
export const hasRunsReach = (kind: Kind) =>
  ['destination', 'next-station'].includes(terms[kind].vehicle?.trainTo ?? '');

/** The others concern only their vehicle. */
export const bindsRun = (kind: Kind) =>
  isAlarm(kind) || hasRunsReach(kind) || terms[kind].beforeMoving !== undefined;

/** Who may loosen such an entry, by docs/depots.md. */
export function entitledTo(kind: Kind): Desk {
  if (kind === 'fire') return 'investigator';
  return isAlarm(kind) || kind === 'dark-signal' || kind === 'calling-on' ? 'dispatcher' : 'depot';
}

/** Letters, punctuation and noughts around the number are dropped. */
export const numberOf = (typed: string) => /[1-9](.*\d)?/.exec(typed)![0];
