import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { looseningRole, roleNamed, whyNotLoosen } from '#rulebook/permissions';
import { forbidden, Refusal } from '#rulebook/refusal';
import type { Warning } from '#rulebook/takeover';
import { without } from '#rulebook/trains/runs';
import { trainLimitsOf } from '#rulebook/trains/train-entry';
import { hasRole } from '#rulebook/vocabulary/actor';
import { limitsAnything } from '#rulebook/vocabulary/limits';
import type { Owner } from '#rulebook/vocabulary/obligations';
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

  const { assessment, obligations, withdrawalAgreed } = occurrence;
  const voided = obligations.filter(({ state }) => state === 'open');
  // Limits that were lifted count too: a withdrawal says that they never applied.
  const everLimited = [assessment.limits, limitsOf(occurrence), trainLimitsOf(occurrence)].some(
    limitsAnything,
  );
  const entitled = looseningRole(occurrence, voided);
  const cause = whyNotLoosen(actor, occurrence, voided);
  const needed = new Set<Owner>([
    ...(everLimited || pairs || voided.length > 0 ? [entitled] : []),
    ...(awaitsDepot(occurrence) ? (['depot'] as const) : []),
  ]);

  const own = [...needed].filter((role) => (role === entitled ? cause === null : hasRole(actor, role)));
  const [awaits] = without([...needed], ...own).filter((role) => role !== withdrawalAgreed?.role);
  if (needed.size > 0 && own.length === 0) throw forbidden(cause!);
  if (!awaits) return { type: 'OccurrenceWithdrawn', data: { reason } };
  if (withdrawalAgreed?.role === own[0])
    throw new Refusal(409, 'awaits-agreement', awaitedAgreement(awaits).text);
  return { type: 'WithdrawalAgreed', data: { reason, role: own[0]!, awaits } };
}

/** Only the depot lifts its own limits, or frees a vehicle that was found unfit. */
const awaitsDepot = ({ depotLimits, alarmFindings, release }: Occurrence): boolean =>
  !release && (depotLimits.length > 0 || (alarmFindings?.rules ?? []).some(({ limits }) => limits));

export const awaitedAgreement = (role: Owner): Warning => ({
  code: 'awaits-agreement',
  text: fill(texts.withdrawalAwaits, { role: roleNamed(role) }),
});

export class WithdrawOccurrence extends OccurrenceCommand<Withdrawal> {}
export const WithdrawOccurrenceHandler = handlerAsking(WithdrawOccurrence, hasSecondShortCircuit, withdraw);
