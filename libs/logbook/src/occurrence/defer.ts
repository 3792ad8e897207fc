import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { validUntil } from '#rulebook/input/time';
import { Refusal } from '#rulebook/refusal';
import { type Limits, mergeLimits } from '#rulebook/vocabulary/limits';
import type { CommandMetadata } from '../command.js';
import { revisionField } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import { limitsAdded } from './loosens-elsewhere.js';
import { type Decided, handlerAsking, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkBinds, checkStillAhead } from './preconditions.js';
import { limitsOf } from './state.js';

export const deferralInputSchema = z.strictObject({ until: validUntil, reason: text(), ...revisionField });
export type Deferral = z.output<typeof deferralInputSchema>;

/** The limits stay. `added` is what the vehicle's status adds to the entry's own. */
export function defer(
  occurrence: Occurrence,
  { until, reason }: Deferral,
  { now }: CommandMetadata,
  added: Partial<Limits> = {},
): Decided {
  checkBinds(occurrence);
  if (occurrence.repair || mergeLimits(limitsOf(occurrence), added).fitness === 'unfit') {
    throw new Refusal(409, 'not-deferrable', texts.faultMakesVehicleUnfit);
  }
  checkStillAhead('until', until, now);
  return { type: 'DefectDeferred', data: { until, reason } };
}

export class DeferDefect extends OccurrenceCommand<Deferral> {}
export const DeferDefectHandler = handlerAsking(DeferDefect, limitsAdded, defer);
