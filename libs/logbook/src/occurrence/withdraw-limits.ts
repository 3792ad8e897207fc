import { z } from 'zod';
import { instant } from '#rulebook/input/time';
import { invalid, Refusal } from '#rulebook/refusal';
import texts from '../texts.json' with { type: 'json' };
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkUnreleased } from './preconditions.js';
import { withdrawalSchema } from './withdraw.js';

export const limitsWithdrawalSchema = withdrawalSchema.extend({
  at: instant.optional().describe('The `at` of one of the entry’s `depotLimits`. Left out, the last.'),
});
export type LimitsWithdrawal = z.output<typeof limitsWithdrawalSchema>;

/** Takes back limits that the depot set by mistake. The rules' own stay. */
export function withdrawLimits(occurrence: Occurrence, { reason, at }: LimitsWithdrawal): Decided {
  checkUnreleased(occurrence);
  if (occurrence.depotLimits.length === 0) throw new Refusal(409, 'no-depot-limits', texts.noDepotLimits);
  const limits = occurrence.depotLimits.findLast((one) => one.at === (at ?? one.at));
  if (!limits) throw invalid('at', texts.noDepotLimitsThen);
  return { type: 'LimitsWithdrawn', data: { reason, tightenedAt: limits.at } };
}

export class WithdrawLimits extends OccurrenceCommand<LimitsWithdrawal> {}
export const WithdrawLimitsHandler = handlerOf(WithdrawLimits, withdrawLimits);
