import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { limitsAnything, loosens } from '#rulebook/limits';
import { driverLimitsSchema } from '#rulebook/occurrence-input';
import { depotLimitsRule } from '#rulebook/vehicle-status';
import { revisionField } from '../logbook.js';
import { invalid } from '../refusal.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkUnreleased } from './preconditions.js';
import { limitsOf } from './standing.js';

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
    throw invalid('limits', {
      hu: 'Ez semmit sem korlátoz. Itt csak szigorítani lehet; a korlátozást az üzembe adás oldja fel.',
      en: 'This limits nothing. Limits can only be tightened here; a release lifts them.',
    });
  }
  // Merging would ignore a looser value, and the depot would think that it had allowed it.
  const inForce = limitsOf(occurrence);
  for (const field of scales) {
    const asked = { [field]: limits[field] };
    if (!limitsAnything(asked) || !loosens({ [field]: inForce[field] }, asked)) continue;
    throw invalid(`limits.${field}`, {
      hu: `Enyhébb az érvényben lévőnél (${inForce[field]}); itt csak szigorítani lehet.`,
      en: `Looser than the limit in force (${inForce[field]}); limits can only be tightened here.`,
    });
  }
  return { type: 'LimitsTightened', data: { reason, rule: depotLimitsRule(limits) } };
}

export class TightenLimits extends OccurrenceCommand<Tightening> {}

@CommandHandler(TightenLimits)
export class TightenLimitsHandler extends OccurrenceHandler<Tightening> {
  protected decide = tighten;
}
