import type { ReactNode } from 'react';
import type { Bounds, Verdict } from '#rulebook/trains/clearance-schema';
import { describeBounds, verdictLabels } from '#rulebook/trains/describe-clearance';
import type { Fitness } from '#rulebook/vocabulary/limits';
import { t } from '../../state/language.js';
import { Badge, lookOf } from '../../ui/badges.js';
import { wasFit } from '../vehicle/last-known.js';

const looksLike: Record<Verdict, Fitness> = {
  stop: 'unfit',
  limited: 'restricted',
  unknown: 'unknown',
  clear: 'fit',
};

export const verdictsWorstFirst = Object.keys(looksLike) as Verdict[];

/** A verdict that this version does not know reads as the strictest. */
export const knownVerdict = (verdict: Verdict): Verdict =>
  Object.hasOwn(looksLike, verdict) ? verdict : 'stop';

/** An old reading keeps its limits, but an old `clear` loses its colour, its tick and its words. */
export function verdictLook(verdict: Verdict, stale = false): ReturnType<typeof lookOf> {
  const known = knownVerdict(verdict);
  if (stale && known === 'clear') return wasFit();
  return { ...lookOf(looksLike[known]), label: t(verdictLabels[known]) };
}

export const boundLines = (bounds: Partial<Bounds>): string[] => describeBounds(bounds).map(t);

interface Props {
  answer: Partial<Bounds> & { verdict?: Verdict };
  stale?: boolean;
}

/** The verdict with its speed and reach, short enough for a row. */
export function VerdictSummary({ answer, stale }: Props): ReactNode {
  const look = answer.verdict && verdictLook(answer.verdict, stale);
  return (
    <>
      {look && (
        <Badge tone={look.tone}>
          <look.Icon /> {look.label}
        </Badge>
      )}
      {boundLines(answer).map((line) => (
        <p key={line}>{line}</p>
      ))}
    </>
  );
}
