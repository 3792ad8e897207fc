import { CommandHandler } from '@nestjs/cqrs';
import { Refusal } from '#rulebook/refusal';
import { actTime } from '#rulebook/trains/acts';
import { hasRole } from '#rulebook/vocabulary/actor';
import { fill } from '#rulebook/wording';
import { ChangeCommand, type CommandMetadata } from '../command.js';
import { Logbook } from '../logbook.js';
import type { Withdrawal } from '../occurrence/withdraw.js';
import texts from '../texts.json' with { type: 'json' };
import type { WithdrawnAct } from './shift-acts.js';
import { anotherDriversShift, type Shift, type ShiftEvent, shifts } from './shift.js';

type Input = Withdrawal & { act: number };

/** Undoes a takeover or a hand-back, as if it had never been made. The shift may have ended. */
export function withdrawAct(shift: Shift, { act, reason }: Input, { actor }: CommandMetadata): ShiftEvent {
  if (shift.driver !== actor.id && !hasRole(actor, 'dispatcher')) throw anotherDriversShift;
  if (shift.withdrawnActs.some((one) => one.act === act))
    throw new Refusal(409, 'withdrawn', texts.actWithdrawn);
  const made = [...shift.takeovers, ...shift.handbacks].find((one) => one.act === act);
  if (!made) throw new Refusal(404, 'act-not-found', fill(texts.noSuchAct, { act }));
  const [type, vehicle] =
    'outcome' in made ? (['handback', made.vehicle] as const) : (['takeover', made.number] as const);
  return {
    type: 'ShiftActWithdrawn',
    data: { act, type, vehicle, train: made.train, actAt: actTime(made.occurredAt, made.recordedAt), reason },
  };
}

export class WithdrawAct extends ChangeCommand<Input, WithdrawnAct> {}

@CommandHandler(WithdrawAct)
export class WithdrawActHandler {
  constructor(private readonly logbook: Logbook) {}

  async execute(command: WithdrawAct): Promise<WithdrawnAct> {
    const { id, input } = command;
    const { state } = await this.logbook.change(shifts, id, command, (shift, metadata) =>
      withdrawAct(shift, input, metadata),
    );
    return state.withdrawnActs.find(({ act }) => act === input.act)!;
  }
}
