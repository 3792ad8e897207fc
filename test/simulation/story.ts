import type { Kind } from './model/terms.js';

export const minute = 60_000;
export const hour = 60 * minute;

let last = { time: NaN, text: '' };
/** One instant is asked for many times in a row. */
export function iso(time: number): string {
  if (time !== last.time) last = { time, text: new Date(time).toISOString() };
  return last.text;
}

export type { Kind };

export type Outcome = 'relieved' | 'arrived' | 'stabled';

/** No account has two of these roles. */
export const desks = ['depot', 'dispatcher', 'investigator'] as const;
export type Desk = (typeof desks)[number];

/** `hours` count from its arrival. The vehicle keeps its name in the story, whatever its number. */
type InRegister = { vehicle: string } & (
  | { type: 'top-speed'; speed: number }
  | { type: 'inspection'; hours: number }
  | { type: 'retirement' }
  | { type: 'reinstatement' }
  | { type: 'renumbering' }
);

/** What somebody tells the log. `of` is the id of an earlier step. */
export type Deed = { desk?: Desk } & (
  | { type: 'start-shift'; driver: string }
  | { type: 'sign-off'; driver: string }
  | { type: 'takeover'; driver: string; vehicle: string; train?: string; with?: string[]; newRun?: boolean }
  | { type: 'handback'; driver: string; vehicle: string; outcome: Outcome }
  | { type: 'run-end'; train: string }
  | { type: 'entry'; kind: Kind; driver?: string; vehicle?: string; train?: string; inStation?: boolean }
  | { type: 'tick'; of: number; duty: string; driver?: string; detached?: boolean }
  | { type: 'waiver'; of: number; duty: string }
  | { type: 'duty-reopening'; of: number; duty: string; driver?: string }
  | { type: 'findings'; of: number; fitToRun: boolean; vehicle?: string; detached?: boolean; speed?: number }
  | { type: 'permit'; of: number; speed: number; hours: number }
  | { type: 'tightening'; of: number; speed: number }
  | { type: 'correction'; of: number; driver?: string; kind?: Kind; train?: string | null }
  | { type: 'repair' | 'release' | 'deferral' | 'reopening'; of: number }
  | { type: 'revocation' | 'limit-withdrawal' | 'reassessment'; of: number }
  | { type: 'withdrawal'; of: number }
  | InRegister
);

/** It happened `at`, and reached the server `late` milliseconds later. */
export type Step = Deed & { id: number; at: number; late?: number };
export type StepOf<Type extends Step['type']> = Step & { type: Type };
export type Story = Step[];

export const sentAt = ({ at, late = 0 }: Step) => at + late;
export const asDelivered = (story: Story) => story.toSorted((a, b) => sentAt(a) - sentAt(b) || a.at - b.at);
export const driverOf = (step: Deed) => ('driver' in step ? step.driver : undefined);
export const asItHappened = (story: Story) => story.toSorted((a, b) => a.at - b.at);

const ofDispatchers = ['run-end', 'entry', 'tick', 'findings', 'withdrawal'];
/** Who does it, if no driver does. */
export const deskOf = (step: Step): Desk =>
  step.desk ?? (ofDispatchers.includes(step.type) ? 'dispatcher' : 'depot');

const backdated = ['start-shift', 'takeover', 'handback', 'run-end', 'entry', 'tick', 'findings'];
/** The rest needs a signal, and is dated by its arrival. */
export const canBeLate = ({ type }: Deed) => backdated.includes(type);

/** In memory, each renumbering adds a `+` to the vehicle's name. */
export const nameOf = (number: string) =>
  number.endsWith('+') ? number.slice(0, number.indexOf('+')) : number;

export function vehiclesIn(story: Story): string[] {
  const named = story.flatMap((step) => [
    ...('vehicle' in step && step.vehicle ? [step.vehicle] : []),
    ...(('with' in step && step.with) || []),
  ]);
  return [...new Set(named)];
}

/** Whose clearance is asked for. A vehicle's is that of a train which has nothing else. */
export type Subject = { driver: string } | { train: string } | { vehicle: string };

/** What the model and the product say of one vehicle. */
export interface Condition {
  unfit: boolean;
  speed: number;
  bans: string[];
  /** The entries whose permit stands. */
  permits: number[];
}

export const reaches = ['nowhere', 'next-station', 'permit', 'depot', 'destination', 'anywhere'] as const;
export type Reach = (typeof reaches)[number];

/** What the model and the product are compared by. No limit is a speed of Infinity. */
export interface Bounds {
  speed: number;
  overPoints: number;
  /** The speed is per F.2, or by special order. */
  elsewhere: boolean;
  to: Reach;
  bans: string[];
  /** As `entry:duty`. */
  beforeMoving: string[];
}

export function strictest(all: Partial<Bounds>[]): Bounds {
  const sum: Bounds = {
    speed: Infinity,
    overPoints: Infinity,
    elsewhere: false,
    to: 'anywhere',
    bans: [],
    beforeMoving: [],
  };
  for (const {
    speed = Infinity,
    overPoints = Infinity,
    elsewhere = false,
    to = 'anywhere',
    bans = [],
    beforeMoving = [],
  } of all) {
    sum.speed = Math.min(sum.speed, speed);
    sum.overPoints = Math.min(sum.overPoints, overPoints);
    sum.elsewhere ||= elsewhere;
    if (reaches.indexOf(to) < reaches.indexOf(sum.to)) sum.to = to;
    for (const ban of bans) if (!sum.bans.includes(ban)) sum.bans.push(ban);
    for (const duty of beforeMoving) if (!sum.beforeMoving.includes(duty)) sum.beforeMoving.push(duty);
  }
  return sum;
}

export const isStop = ({ to, beforeMoving }: Bounds) => to === 'nowhere' || beforeMoving.length > 0;

/** The ways in which `one` allows more than `other`. */
export function looserIn(one: Bounds, other: Bounds): string[] {
  const ways = [
    one.speed > other.speed && `${one.speed} km/h for ${other.speed}`,
    Math.min(one.speed, one.overPoints) > other.overPoints &&
      `${one.overPoints} km/h over points for ${other.overPoints}`,
    other.elsewhere && !one.elsewhere && 'no speed set elsewhere',
    reaches.indexOf(one.to) > reaches.indexOf(other.to) && `to ${one.to} for ${other.to}`,
    ...other.bans.map((ban) => !one.bans.includes(ban) && `no ban ${ban}`),
    ...other.beforeMoving.map((duty) => !one.beforeMoving.includes(duty) && `no duty ${duty}`),
  ];
  return ways.filter((way) => way !== false);
}
