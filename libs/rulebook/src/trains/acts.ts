export const handbackOutcomes = ['relieved', 'arrived', 'stabled'] as const;
export type HandbackOutcome = (typeof handbackOutcomes)[number];

interface ByDriver {
  driver: string;
  shift: string;
}

export interface TakeoverAct extends ByDriver {
  type: 'takeover';
  vehicle: string;
  train: string | null;
  with?: string[] | null;
  newRun?: boolean | null;
  light?: boolean;
  /** Only on a takeover that release 0.1.0 stored, which knew no hand-back: others count it as held until then. */
  heldUntil?: string;
}

export interface HandbackAct extends ByDriver {
  type: 'handback';
  vehicle: string;
  outcome: HandbackOutcome;
}

/** How long an entry matters to a train. What it then says is read from the entry itself. */
export interface Lifetime {
  /** When nothing of it could bind a train any more; null while something can. */
  until: string | null;
  /** What its age is counted from; null while it does not age. */
  datedAt: string | null;
  /** Only of a hot-box alarm: when it ceased to hold its train; null while it does. */
  holdsUntil?: string | null;
  /** It was made in a station or depot, so its `next-station` is spent at once. */
  atStation?: boolean;
}

export interface EntryAct {
  type: 'entry';
  recorder: string;
  vehicle: string | null;
  train: string | null;
  /** Null if it only says that the vehicle is in the train. */
  binds: Lifetime | null;
  /** Release 0.1.0 stored it. It couples nothing for good, and its alarm follows no vehicle. */
  legacy?: boolean;
  /** Its duties that a later entry can settle, and those of earlier entries that it settles: see `settlement.ts`. */
  owes?: string[];
  settles?: string[];
  reference?: string;
}

/** Something that changes runs, consists or holdings. They are folded in the order of `orderOf`. */
export type TrainAct = { id: string; at: string } & (
  | TakeoverAct
  | HandbackAct
  | EntryAct
  | ({ type: 'shift-start' | 'sign-off' } & ByDriver)
  | { type: 'run-end'; train: string }
  | { type: 'detachment'; vehicle: string }
  | { type: 'renumbering'; vehicle: string; formerNumber: string }
  | { type: 'inspection'; vehicle: string }
);

export type ActOf<Type extends TrainAct['type']> = TrainAct & { type: Type };

/** Of acts at one instant, those that end something come first, so that they end nothing that begins then. */
const ranks: TrainAct['type'][] = [
  'handback',
  'sign-off',
  'shift-start',
  'run-end',
  'takeover',
  'entry',
  'detachment',
  'renumbering',
  'inspection',
];

/** Sorts as text. The order of arrival is no part of it. */
export const orderOf = ({ at, type, id }: Pick<TrainAct, 'at' | 'type' | 'id'>): string =>
  `${at} ${ranks.indexOf(type)} ${id}`;

/** Sorts after every act up to that instant. */
export const orderAfter = (at: string): string => `${at} ~`;

/** A phone's clock may be a little ahead, but nothing happened after it was recorded. */
export const actTime = (occurredAt: string, recordedAt: string): string =>
  occurredAt < recordedAt ? occurredAt : recordedAt;
