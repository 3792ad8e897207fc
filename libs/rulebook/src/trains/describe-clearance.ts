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

/** A cause in one passage: its entry, vehicle, limits and clause. */
export function describeCause(cause: ClearanceCause): Wording {
  const { title, reference, vehicle, rule, binds, spent } = cause;
  const what = joined([title ?? rule.text, reference && `(${reference})`], ' ');
  const how = binds === 'duty' ? [fill(texts.dutyBeforeMoving, { duty: rule.text })] : describeBounds(cause);
  return listed([
    joined([vehicle && shortNumber(vehicle), what], ': '),
    ...how,
    spent && texts.reachSpent,
    rule.clause,
  ]);
}

/** The verdict and its limits in one passage. */
export const describeClearance = (answer: Partial<Bounds> & { verdict: Verdict }): Wording =>
  listed([verdictLabels[answer.verdict] ?? verdictLabels.stop, ...describeBounds(answer)]);
