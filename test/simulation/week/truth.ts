import { dutiesOf } from '../model/kinds.js';
import { terms } from '../model/terms.js';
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
  /** Of half of the extinguishers: the vehicle has been inspected since. */
  inspected?: boolean;
  pastNextStation: boolean;
  permittedUntil: number;
  /** Of an alarm: the vehicles that have been in its train. */
  suspects: string[];
}

export function toDoFor(kind: Kind): string[] {
  if (kind.endsWith('-alarm')) return ['stop-train', 'findings', 'ready-report'];
  if (kind === 'extinguishers') return ['replace-extinguishers'];
  return kind === 'fire' ? ['fire-investigation'] : dutiesOf(kind);
}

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
    if (kind === 'extinguishers') return toDo.length > 0 && trouble.inspected === true;
    if (kind.endsWith('-alarm') || terms[kind].vehicle?.trainTo === 'nowhere') return true;
  }
  if (kind.endsWith('-alarm')) {
    const concerned =
      trouble.number === train.number || train.vehicles.some((one) => trouble.suspects.includes(one));
    return concerned && toDo.length > 0;
  }
  const { beforeMoving = [], atNextStation } = terms[kind];
  const owed = toDo.filter((duty) => beforeMoving.includes(duty) || (duty === atNextStation && legOver));
  return owed.length > 0 && (trouble.train === train || aboard);
}
