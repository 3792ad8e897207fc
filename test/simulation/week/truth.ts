import type { Kind } from '../story.js';

/** A train as it stands on the rails, whatever the log has been told. */
export interface Train {
  /** Undefined for a light engine. */
  number?: string;
  vehicles: string[];
  /** The vehicle that each driver sits in. */
  crew: Map<string, string>;
}

/** Something that is really wrong, or that people take to be until its entry is withdrawn. */
export interface Trouble {
  entry: number;
  kind: Kind;
  train: Train;
  number?: string;
  vehicle?: string;
  /** What is still to be done, in order. */
  toDo: string[];
  /** The vehicle is faulty, until its release. */
  faulty: boolean;
  /** A short circuit after an earlier one that was not mended. */
  isSecond: boolean;
  pastNextStation: boolean;
  permittedUntil: number;
  /** Of an alarm: the vehicles that have been in its train. */
  suspects: string[];
}

export const toDo: Partial<Record<Kind, string[]>> = {
  'poor-braking': ['brake-test-t'],
  'dark-signal': ['obtain-authority'],
  'damaged-wire': ['obtain-authority'],
  'calling-on': ['obtain-authority', 'spot-passed'],
  'train-brake': ['notify-traffic-control', 'notify-fleet-control', 'brake-test-t'],
  fire: ['fire-investigation'],
  'orange-alarm': ['stop-train', 'findings', 'ready-report'],
  'red-alarm': ['stop-train', 'findings', 'ready-report'],
};

export const faults: Kind[] = ['flat', 'spring', 'plough', 'speedometer', 'unfit', 'damper'];

/** Whether this train really must stand. */
export function holds(trouble: Trouble, train: Train, now: number): boolean {
  const { kind, toDo } = trouble;
  const aboard = train.vehicles.includes(trouble.vehicle!);
  const sameJourney = trouble.train === train && trouble.number === train.number;
  const legOver = !sameJourney || trouble.pastNextStation;

  if (trouble.faulty && aboard && now > trouble.permittedUntil) {
    if (kind === 'plough') return legOver;
    if (kind === 'spring') return !sameJourney && train.number !== undefined;
    if (kind === 'short-circuit') return trouble.isSecond;
    return !['flat', 'speedometer', 'damper'].includes(kind);
  }
  if (kind === 'fire') return false;
  if (kind.endsWith('-alarm')) {
    const concerned =
      trouble.number === train.number || train.vehicles.some((one) => trouble.suspects.includes(one));
    return concerned && toDo.length > 0;
  }
  const owed = toDo.filter(
    (duty) => duty !== 'spot-passed' && (kind !== 'train-brake' || duty !== 'brake-test-t' || legOver),
  );
  return owed.length > 0 && (trouble.train === train || aboard);
}
