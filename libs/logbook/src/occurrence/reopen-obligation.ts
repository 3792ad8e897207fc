import { whyNotReopen } from '#rulebook/permissions';
import { forbidden, Refusal } from '#rulebook/refusal';
import { obligationLabels } from '#rulebook/vocabulary/labels';
import { lastSettled, type ObligationCode } from '#rulebook/vocabulary/obligations';
import { fill } from '#rulebook/wording';
import type { CommandMetadata } from '../command.js';
import texts from '../texts.json' with { type: 'json' };
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkNotWithdrawn } from './preconditions.js';
import type { Withdrawal } from './withdraw.js';

type Input = Withdrawal & { code: ObligationCode };

/** Undoes a tick or a waiver. Whatever the obligation held, it holds again. */
export function reopenObligation(
  occurrence: Occurrence,
  { code, reason }: Input,
  { actor }: CommandMetadata,
): Decided {
  checkNotWithdrawn(occurrence);
  const named = { obligation: obligationLabels[code], code };
  if (!occurrence.obligations.some((raised) => raised.code === code)) {
    throw new Refusal(404, 'obligation-not-found', fill(texts.noSuchObligation, named));
  }
  const duty = lastSettled(occurrence.obligations, code);
  if (!duty) throw new Refusal(409, 'nothing-to-reopen', fill(texts.obligationNotSettled, named));

  const cause = whyNotReopen(actor, duty, occurrence.recordedBy);
  if (cause) throw forbidden(cause);
  if (code === 'written-report' && occurrence.report)
    throw new Refusal(409, 'already-filed', texts.reportFiledAndCannot);
  return { type: 'ObligationReopened', data: { code, reason } };
}

export class ReopenObligation extends OccurrenceCommand<Input> {}
export const ReopenObligationHandler = handlerOf(ReopenObligation, reopenObligation);
