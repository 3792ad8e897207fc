import { describeLimits } from '../describe.js';
import texts from '../texts.json' with { type: 'json' };
import { obligationLabels, reachLabels } from '../vocabulary/labels.js';
import { shortNumber } from '../vocabulary/vehicle-number.js';
import { fill, joined, listed, type Wording } from '../wording.js';
import type { HandbackOutcome } from './acts.js';
import type { Bounds, ClearanceCause, Verdict } from './clearance-schema.js';

export const verdictLabels: Record<Verdict, Wording> = texts.verdictLabels;
export const outcomeLabels: Record<HandbackOutcome, Wording> = texts.outcomeLabels;

/** One line a limit of a clearance, or of one of its causes. */
export function describeBounds({ to, ...limits }: Partial<Bounds>): Wording[] {
  const { maxSpeedKmh, maxSpeedOverPointsKmh, speedSetElsewhere, bans } = limits;
  const reach =
    to === undefined || to === 'anywhere'
      ? []
      : [to === 'permit' ? texts.asPermitted : (reachLabels[to] ?? reachLabels.nowhere)];
  return [...reach, ...describeLimits({ maxSpeedKmh, maxSpeedOverPointsKmh, speedSetElsewhere, bans })];
}

/** What ends the cause. */
export function describeEnd({ endsBy }: Pick<ClearanceCause, 'endsBy'>): Wording {
  const labels: Record<string, Wording> = { ...obligationLabels, ...texts.endLabels };
  return listed(endsBy.map((end) => labels[end] ?? end));
}

export type EntryCauses = [ClearanceCause, ...ClearanceCause[]];

/** Strictest first, as they came. */
export function byEntry(causes: ClearanceCause[]): EntryCauses[] {
  const keyOf = ({ occurrenceId, vehicle, rule }: ClearanceCause): string =>
    occurrenceId ?? `${vehicle} ${rule.id}`;
  return [...new Set(causes.map(keyOf))].map(
    (key) => causes.filter((one) => keyOf(one) === key) as EntryCauses,
  );
}

/** One entry's causes in one passage: the entry and its vehicle, then each one's limits and clause. */
export function describeCauses(causes: EntryCauses): Wording {
  const [{ title, reference, vehicle, rule }] = causes;
  const what = joined([title ?? rule.text, reference && `(${reference})`], ' ');
  return listed([
    joined([vehicle && shortNumber(vehicle), what], ': '),
    ...causes.flatMap((cause) => [
      ...(cause.binds === 'duty'
        ? [fill(texts.dutyBeforeMoving, { duty: cause.rule.text })]
        : describeBounds(cause)),
      cause.spent && texts.reachSpent,
      cause.rule.clause,
    ]),
  ]);
}

/** The verdict and its limits in one passage. */
export const describeClearance = (answer: Partial<Bounds> & { verdict: Verdict }): Wording =>
  listed([verdictLabels[answer.verdict] ?? verdictLabels.stop, ...describeBounds(answer)]);
