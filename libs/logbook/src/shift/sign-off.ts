import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import { ChangeCommand } from '../command.js';
import { Logbook, type Outcome, revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import type { ObligationView } from '../occurrence/obligation-view.js';
import texts from '../texts.json' with { type: 'json' };
import { checkOwnOpenShift, type Shift, type ShiftEvent, shifts } from './shift.js';

export const signOffSchema = z.strictObject({
  reason: text().optional().describe('Why written reports stay unfiled. They become overdue.'),
  ...revisionField,
});
export type SignOffInput = z.output<typeof signOffSchema>;

/** E.1 IV/A 5.9.7, IV/B 4.7.6: the written report is due before the driver signs off. */
export function signOff(owed: ObligationView[], { reason }: SignOffInput): ShiftEvent {
  const obligations = owed.filter(({ due }) => due === 'sign-off');
  if (obligations.length === 0 || reason !== undefined) {
    return {
      type: 'ShiftSignedOff',
      data: { reason: reason ?? null, unfiled: obligations.map(({ id }) => id) },
    };
  }
  const references = obligations.map(({ reference }) => reference).join(', ');
  const detail = fill(texts.fileWrittenReportReferences, { references });
  throw new Refusal(409, 'obligations-open', detail, { members: { obligations } });
}

export class SignOff extends ChangeCommand<SignOffInput, Outcome<Shift>> {}

@CommandHandler(SignOff)
export class SignOffHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
  ) {}

  async execute(command: SignOff): Promise<Outcome<Shift>> {
    const outcome = await this.logbook.change(shifts, command.id, command, async (shift, { actor, now }) => {
      checkOwnOpenShift(shift, actor.id);
      return signOff((await this.lookups.shiftStanding(shift.id, now)).owed, command.input);
    });
    await this.lookups.settle();
    return outcome;
  }
}
