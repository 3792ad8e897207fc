import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { invalid } from '#rulebook/refusal';
import { depotLimitsRule } from '#rulebook/vehicle-status';
import { limitsAnything, loosens } from '#rulebook/vocabulary/limits';
import { driverLimitsSchema } from '#rulebook/vocabulary/occurrence-input';
import { fill } from '#rulebook/wording';
import { revisionField } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkUnreleased } from './preconditions.js';
import { limitsOf } from './state.js';

export const tighteningSchema = z.strictObject({
  limits: driverLimitsSchema,
  reason: text(),
  ...revisionField,
});
export type Tightening = z.output<typeof tighteningSchema>;

const scales = ['maxSpeedKmh', 'maxSpeedOverPointsKmh', 'trainTo', 'aloneTo'] as const;

export function tighten(occurrence: Occurrence, { limits, reason }: Tightening): Decided {
  checkUnreleased(occurrence);
  if (!limitsAnything(limits)) {
    throw invalid('limits', texts.thisLimitsNothing);
  }
  // Merging would ignore a looser value, and the depot would think that it had allowed it.
  const inForce = limitsOf(occurrence);
  for (const field of scales) {
    const asked = { [field]: limits[field] };
    if (!limitsAnything(asked) || !loosens({ [field]: inForce[field] }, asked)) continue;
    throw invalid(`limits.${field}`, fill(texts.looserThanLimitIn, { field: inForce[field] }));
  }
  return { type: 'LimitsTightened', data: { reason, rule: depotLimitsRule(limits) } };
}

export class TightenLimits extends OccurrenceCommand<Tightening> {}
export const TightenLimitsHandler = handlerOf(TightenLimits, tighten);
