import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { limitsAnything } from '#rulebook/limits';
import { hasRole, type Asking } from '../actor.js';
import { revisionField } from '../logbook.js';
import { Refused } from '../refusal.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkMayCorrect, forbidden, whyNotLoosen } from './permissions.js';
import { checkNotWithdrawn } from './preconditions.js';
import { limitsOf } from './standing.js';
import { trainLimitsOf } from './train-limits.js';

export const withdrawalSchema = z.strictObject({ reason: text(), ...revisionField });
export type Withdrawal = z.output<typeof withdrawalSchema>;

export function withdraw(occurrence: Occurrence, { reason }: Withdrawal, { actor }: Asking): Decided {
  checkMayCorrect(actor, occurrence);
  checkNotWithdrawn(occurrence);
  const { assessment, obligations, depotLimits, release } = occurrence;
  const voided = obligations.filter(({ state }) => state === 'open');
  // Limits that were lifted count too: a withdrawal says that they never applied.
  const everLimited = [assessment.limits, limitsOf(occurrence), trainLimitsOf(occurrence)].some(
    limitsAnything,
  );
  const cause = (everLimited || voided.length > 0) && whyNotLoosen(actor, occurrence, voided);
  if (cause) throw forbidden(cause);
  if (depotLimits.length > 0 && !release && !hasRole(actor, 'depot')) {
    throw new Refused(409, 'depot-limits-stand', {
      hu: 'A járműfenntartó saját korlátozást rendelt el ennél a bejegyzésnél; előbb neki kell üzembe adnia a járművet.',
      en: 'The depot has set limits of its own on this occurrence; it must release the vehicle first.',
    });
  }
  return { type: 'OccurrenceWithdrawn', data: { reason } };
}

export class WithdrawOccurrence extends OccurrenceCommand<Withdrawal> {}

@CommandHandler(WithdrawOccurrence)
export class WithdrawOccurrenceHandler extends OccurrenceHandler<Withdrawal> {
  protected decide = withdraw;
}
