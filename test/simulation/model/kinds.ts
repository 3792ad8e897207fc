import type { Desk } from '../story.js';
import { type Kind, terms } from './terms.js';

export const isAlarm = (kind: Kind) => kind.endsWith('-alarm');

/** Whether it has a reach that belongs to a run. */
export const hasRunsReach = (kind: Kind) =>
  ['destination', 'next-station'].includes(terms[kind].vehicle?.trainTo ?? '');

/** The others concern only their vehicle. */
export const bindsRun = (kind: Kind) =>
  isAlarm(kind) || hasRunsReach(kind) || (terms[kind].beforeMoving ?? terms[kind].train) !== undefined;

export const entitledTo = (kind: Kind): Desk => terms[kind].entitled ?? 'depot';

/** The driver's duties that hold or limit a train, in the order in which they fall due. */
export function dutiesOf(kind: Kind): string[] {
  const { beforeMoving = [], train = [] } = terms[kind];
  return [...new Set([...beforeMoving, ...train.flatMap(({ until }) => until ?? [])])];
}

/** Those of them that this test or calculation would settle. */
export function settledBy(test: Kind, owing: Kind): string[] {
  const { settles, diagnostic } = terms[test];
  if (!settles || (diagnostic && terms[owing].inDoubt)) return [];
  return dutiesOf(owing).filter((duty) => settles.includes(duty));
}

/** Letters, punctuation and noughts around the number are dropped. */
export const numberOf = (typed: string) => /[1-9](.*\d)?/.exec(typed)![0];
