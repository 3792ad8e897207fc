import { Refusal } from '#rulebook/refusal';
import texts from '../texts.json' with { type: 'json' };
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkNotWithdrawn } from './preconditions.js';
import type { Withdrawal } from './withdraw.js';

export function revokePermit(occurrence: Occurrence, { reason }: Withdrawal): Decided {
  checkNotWithdrawn(occurrence);
  if (!occurrence.movePermit) throw new Refusal(409, 'no-permit', texts.noPermitToRevoke);
  return { type: 'MovePermitRevoked', data: { reason } };
}

export class RevokeMovePermit extends OccurrenceCommand<Withdrawal> {}
export const RevokeMovePermitHandler = handlerOf(RevokeMovePermit, revokePermit);
