import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { optionalText, text } from '#rulebook/input/text';
import { instant } from '#rulebook/input/time';
import { actTime, handbackOutcomes } from '#rulebook/trains/acts';
import { ChangeCommand, type CommandMetadata } from '../command.js';
import type { Envelope } from '../envelope.js';
import { type Decision, Logbook, revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import texts from '../texts.json' with { type: 'json' };
import type { Handback } from './shift-acts.js';
import { actOf, checkDuringShift, type Shift, type ShiftEvent, shifts } from './shift.js';
import { actId } from './train-acts.js';

export const handbackInputSchema = z.strictObject({
  vehicle: text(60),
  outcome: z
    .enum(handbackOutcomes)
    .describe(
      '`relieved`: the run goes on. `arrived`: it is over. `stabled`: this vehicle leaves the train.',
    ),
  place: text(500).optional(),
  odometerKm: z.number().min(0).max(99_999_999).optional(),
  note: optionalText().optional(),
  occurredAt: instant.optional().describe('When it was made, if it is sent later.'),
  ...revisionField,
});
export type HandbackInput = z.output<typeof handbackInputSchema>;

type HandedBack = Extract<ShiftEvent, { type: 'VehicleHandedBack' }>;

export class HandBack extends ChangeCommand<HandbackInput, Handback & { wrote: boolean }> {}

@CommandHandler(HandBack)
export class HandBackHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
  ) {}

  async execute(command: HandBack): Promise<Handback & { wrote: boolean }> {
    const { event, wrote } = await this.logbook.change(shifts, command.id, command, (shift, metadata) =>
      this.decide(shift, command.input, metadata),
    );
    return { ...actOf(event as Envelope<HandedBack>), wrote };
  }

  /** One of a vehicle that is not the driver's is kept, since its takeover may be on its way, but changes nothing until then. */
  private async decide(
    shift: Shift,
    input: HandbackInput,
    metadata: CommandMetadata,
  ): Promise<Decision<ShiftEvent>> {
    const { now } = metadata;
    const { outcome, place = null, odometerKm = null, note = null, occurredAt } = input;
    checkDuringShift(
      shift,
      (await this.lookups.shiftStanding(shift.id, now)).abandonedAt,
      occurredAt,
      metadata,
    );
    const vehicle = await this.lookups.numberInAct(input.vehicle, 'vehicle', occurredAt);
    const id = actId(shift.id, shift.revision + 1);
    const held = await this.lookups.beforeHandback({
      type: 'handback',
      id,
      at: actTime(occurredAt ?? now, now),
      driver: shift.driver,
      shift: shift.id,
      vehicle,
      outcome,
    });
    const warnings = held ? [] : [{ code: 'not-held', text: texts.notHeld }];
    return {
      type: 'VehicleHandedBack',
      occurredAt,
      data: { vehicle, train: held?.train ?? null, outcome, place, odometerKm, note, warnings },
    };
  }
}
