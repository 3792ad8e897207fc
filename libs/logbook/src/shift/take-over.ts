import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { instant } from '#rulebook/input/time';
import { trainNumber } from '#rulebook/input/train-number';
import { actTime } from '#rulebook/trains/acts';
import { distinct, without } from '#rulebook/trains/runs';
import { ChangeCommand, type CommandMetadata } from '../command.js';
import type { Envelope } from '../envelope.js';
import { type Decision, Logbook, revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import { checksSchema, shownSchema, type Takeover } from './shift-acts.js';
import { actOf, checkDuringShift, type Shift, type ShiftEvent, shifts } from './shift.js';
import { takeOver } from './takeover-answer.js';
import { actId } from './train-acts.js';

export const takeoverInputSchema = z.strictObject({
  vehicle: text(60),
  train: trainNumber.optional(),
  with: z
    .array(text(60))
    .max(20)
    .optional()
    .describe('The other vehicles of the train, working or hauled. Left out, they are inferred.'),
  newRun: z
    .boolean()
    .optional()
    .describe('True ends that number’s run and inherits nothing; false inherits all of it.'),
  light: z.boolean().optional().describe('A light engine. True by default with no train.'),
  inPerson: z.boolean().optional().describe('A relief in person (E.1 I 3.2.2).'),
  checks: checksSchema.optional(),
  expectedArrival: instant.optional(),
  occurredAt: instant.optional().describe('When it was made, if it is sent later.'),
  shown: shownSchema.optional(),
  ...revisionField,
});
export type TakeoverInput = z.output<typeof takeoverInputSchema>;

type TakenOver = Extract<ShiftEvent, { type: 'VehicleTakenOver' }>;

export class TakeOver extends ChangeCommand<TakeoverInput, Takeover & { wrote: boolean }> {}

@CommandHandler(TakeOver)
export class TakeOverHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
  ) {}

  async execute(command: TakeOver): Promise<Takeover & { wrote: boolean }> {
    const { event, wrote } = await this.logbook.change(shifts, command.id, command, (shift, metadata) =>
      this.decide(shift, command.input, metadata),
    );
    return { ...actOf(event as Envelope<TakenOver>), wrote };
  }

  private async decide(
    shift: Shift,
    input: TakeoverInput,
    metadata: CommandMetadata,
  ): Promise<Decision<ShiftEvent>> {
    const { lookups } = this;
    const { now } = metadata;
    const { occurredAt, train = null, newRun, light } = input;
    checkDuringShift(shift, (await lookups.shiftStanding(shift.id, now)).abandonedAt, occurredAt, metadata);
    const vehicle = await lookups.numberInAct(input.vehicle, 'vehicle', occurredAt);
    const typed =
      input.with &&
      (await Promise.all(
        input.with.map((other, place) => lookups.numberInAct(other, `with.${place}`, occurredAt)),
      ));
    const others = typed && without(distinct(typed), vehicle);
    const { status, clearance } = await lookups.afterTakeover(
      {
        type: 'takeover',
        id: actId(shift.id, shift.revision + 1),
        at: actTime(occurredAt ?? now, now),
        driver: shift.driver,
        shift: shift.id,
        vehicle,
        train,
        with: others,
        newRun,
        light,
      },
      now,
    );
    const { renumberedAs } = status;
    const shown = renumberedAs ? { ...status, number: renumberedAs, renumberedAs: null } : status;
    const data = takeOver(shown, clearance, { ...input, with: others });
    return {
      type: 'VehicleTakenOver',
      occurredAt,
      data: renumberedAs ? { ...data, namedAs: vehicle } : data,
    };
  }
}
