import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { roleNamed } from '#rulebook/permissions';
import { forbidden, Refusal } from '#rulebook/refusal';
import type { Warning } from '#rulebook/takeover';
import { trainLimitsOf } from '#rulebook/trains/train-entry';
import type { Owner } from '#rulebook/vocabulary/obligations';
import { sayInWithdrawal } from '#rulebook/withdrawal';
import { fill } from '#rulebook/wording';
import type { CommandMetadata } from '../command.js';
import { revisionField } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import { hasSecondShortCircuit } from './loosens-elsewhere.js';
import { type Decided, handlerAsking, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkMayCorrect } from './permissions.js';
import { checkNotWithdrawn } from './preconditions.js';
import { limitsOf } from './state.js';

export const withdrawalSchema = z.strictObject({ reason: text(), ...revisionField });
export type Withdrawal = z.output<typeof withdrawalSchema>;

/** `pairs`: it may be one of two short circuits that make the vehicle unfit. */
export function withdraw(
  occurrence: Occurrence,
  { reason }: Withdrawal,
  { actor }: CommandMetadata,
  pairs = false,
): Decided {
  checkMayCorrect(actor, occurrence);
  checkNotWithdrawn(occurrence);

  const standing = { ...occurrence, limits: limitsOf(occurrence), trainLimits: trainLimitsOf(occurrence) };
  const say = sayInWithdrawal(actor, standing, pairs);
  if ('refusal' in say) throw forbidden(say.refusal);
  const { role, awaits } = say;
  if (!role || !awaits) return { type: 'OccurrenceWithdrawn', data: { reason } };
  if (role === occurrence.withdrawalAgreed?.role)
    throw new Refusal(409, 'awaits-agreement', awaitedAgreement(awaits).text);
  return { type: 'WithdrawalAgreed', data: { reason, role, awaits } };
}

export const awaitedAgreement = (role: Owner): Warning => ({
  code: 'awaits-agreement',
  text: fill(texts.withdrawalAwaits, { role: roleNamed(role) }),
});

export class WithdrawOccurrence extends OccurrenceCommand<Withdrawal> {}
export const WithdrawOccurrenceHandler = handlerAsking(WithdrawOccurrence, hasSecondShortCircuit, withdraw);
