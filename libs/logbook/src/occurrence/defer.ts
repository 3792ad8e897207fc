import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { validUntil } from '#rulebook/input/time';
import type { Asking } from '../actor.js';
import { revisionField } from '../logbook.js';
import { Refused } from '../refusal.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkBinds, checkStillAhead } from './preconditions.js';
import { limitsOf } from './standing.js';

export const deferralInputSchema = z.strictObject({ until: validUntil, reason: text(), ...revisionField });
export type Deferral = z.output<typeof deferralInputSchema>;

/** The limits stay. */
export function defer(occurrence: Occurrence, { until, reason }: Deferral, { now }: Asking): Decided {
  checkBinds(occurrence);
  if (occurrence.repair || limitsOf(occurrence).fitness === 'unfit') {
    throw new Refused(409, 'not-deferrable', {
      hu: 'Üzemképtelenséget okozó vagy már kijavított hiba javítása nem halasztható.',
      en: 'A fault that makes the vehicle unfit, or is already repaired, cannot be deferred.',
    });
  }
  checkStillAhead('until', until, now);
  return { type: 'DefectDeferred', data: { until, reason } };
}

export class DeferDefect extends OccurrenceCommand<Deferral> {}

@CommandHandler(DeferDefect)
export class DeferDefectHandler extends OccurrenceHandler<Deferral> {
  protected decide = defer;
}
