import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { forbidden, Refusal } from '#rulebook/refusal';
import { trainLimitsOf } from '#rulebook/trains/train-entry';
import { hasRole } from '#rulebook/vocabulary/actor';
import { limitsAnything } from '#rulebook/vocabulary/limits';
import type { CommandMetadata } from '../command.js';
import { revisionField } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkMayCorrect, whyNotLoosen } from './permissions.js';
import { checkNotWithdrawn } from './preconditions.js';
import { limitsOf } from './state.js';

export const withdrawalSchema = z.strictObject({ reason: text(), ...revisionField });
export type Withdrawal = z.output<typeof withdrawalSchema>;

export function withdraw(
  occurrence: Occurrence,
  { reason }: Withdrawal,
  { actor }: CommandMetadata,
): Decided {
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
    throw new Refusal(409, 'depot-limits-stand', texts.depotSetLimitsOwn);
  }
  return { type: 'OccurrenceWithdrawn', data: { reason } };
}

export class WithdrawOccurrence extends OccurrenceCommand<Withdrawal> {}
export const WithdrawOccurrenceHandler = handlerOf(WithdrawOccurrence, withdraw);
