import { Command, CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { instant, refuseFuture } from '#rulebook/input/time';
import type { Asking } from '../actor.js';
import { Logbook, type Outcome } from '../logbook.js';
import { Lookups } from '../lookups.js';
import { newId } from '../new-id.js';
import { shifts, type Shift } from './shift.js';

export const shiftStartSchema = z.strictObject({
  id: z.guid().toLowerCase().optional(),
  occurredAt: instant.optional(),
});
export type ShiftStart = z.output<typeof shiftStartSchema>;

/** Always works. The projection ends the driver's earlier shift as abandoned. */
export class StartShift extends Command<Outcome<Shift>> {
  constructor(
    readonly input: ShiftStart,
    readonly asking: Asking,
  ) {
    super();
  }
}

@CommandHandler(StartShift)
export class StartShiftHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
  ) {}

  async execute(command: StartShift): Promise<Outcome<Shift>> {
    const { input, asking } = command;
    const { occurredAt = asking.now } = input;
    refuseFuture('occurredAt', occurredAt, asking.now);
    const [id, mayRepeat] = newId(input.id, asking);
    const outcome = await this.logbook.create(shifts, id, command, mayRepeat, () => ({
      type: 'ShiftStarted' as const,
      occurredAt,
      data: {},
    }));
    // So that the answer to the driver's next entry can name this shift.
    await this.lookups.settle();
    return outcome;
  }
}
