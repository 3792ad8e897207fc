import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { instant, refuseFuture } from '#rulebook/input/time';
import { CreateCommand, newId } from '../command.js';
import { Logbook, type Outcome } from '../logbook.js';
import { Lookups } from '../lookups.js';
import { type Shift, shifts } from './shift.js';

export const shiftStartSchema = z.strictObject({
  id: z.guid().toLowerCase().optional(),
  occurredAt: instant.optional(),
});
export type ShiftStart = z.output<typeof shiftStartSchema>;

/** Always works. The projection ends each of a driver's shifts when the next by `occurredAt` begins. */
export class StartShift extends CreateCommand<ShiftStart, Outcome<Shift>> {}

@CommandHandler(StartShift)
export class StartShiftHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
  ) {}

  async execute(command: StartShift): Promise<Outcome<Shift>> {
    const { input, metadata } = command;
    const { occurredAt = metadata.now } = input;
    refuseFuture('occurredAt', occurredAt, metadata.now);
    const [id, mayRepeat] = newId(input.id, metadata);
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
