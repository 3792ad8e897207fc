import { Refusal } from '#rulebook/refusal';
import texts from '../texts.json' with { type: 'json' };
import { repairAnew } from './consequences.js';
import { unsettle } from './obligation.js';
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkNotWithdrawn } from './preconditions.js';
import { mendingDuties } from './state.js';
import type { Withdrawal } from './withdraw.js';

/** Undoes a deferral, repair, restoration or release, and an agreement to withdraw. The work is owed anew. */
export function reopen(occurrence: Occurrence, { reason }: Withdrawal): Decided {
  const { deferral, repair, restoration, release, obligations } = occurrence;
  checkNotWithdrawn(occurrence);
  const mended = repair ?? restoration ?? release;
  if (!mended && !deferral && !occurrence.withdrawalAgreed)
    throw new Refusal(409, 'nothing-to-reopen', texts.nothingToReopen);

  const isOwedAgain = unsettle(obligations, mendingDuties).some(
    ({ code, state }) => state === 'open' && mendingDuties.includes(code),
  );
  return { type: 'OccurrenceReopened', data: { reason, raised: mended && !isOwedAgain ? [repairAnew] : [] } };
}

export class ReopenOccurrence extends OccurrenceCommand<Withdrawal> {}
export const ReopenOccurrenceHandler = handlerOf(ReopenOccurrence, reopen);
