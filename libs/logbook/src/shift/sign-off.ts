import { Command, CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import type { Asking } from '../actor.js';
import { Logbook, revisionField, type Outcome } from '../logbook.js';
import { Lookups } from '../lookups.js';
import type { ObligationView } from '../occurrence/obligation.js';
import { Refused } from '../refusal.js';
import { checkOwnOpenShift, shifts, type Shift, type ShiftEvent } from './shift.js';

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
  const detail = {
    hu: `Lejelentkezés előtt le kell adni az írásbeli jelentést (${references}), vagy meg kell indokolni, miért marad el.`,
    en: `File the written report (${references}) before you sign off, or give a reason why you cannot.`,
  };
  throw new Refused(409, 'obligations-open', detail, { obligations });
}

export class SignOff extends Command<Outcome<Shift>> {
  constructor(
    readonly id: string,
    readonly input: SignOffInput,
    readonly asking: Asking,
  ) {
    super();
  }
}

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
