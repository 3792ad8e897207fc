import { Injectable } from '@nestjs/common';
import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { assessFindings, completedByFindings, findingsOutcomes } from '#rulebook/alarm-findings';
import { isBlank, optionalText, text } from '#rulebook/input/text';
import { instant } from '#rulebook/input/time';
import { invalid, Refusal } from '#rulebook/refusal';
import { mergeTrainLimits, trainLimitsSchema } from '#rulebook/vocabulary/limits';
import { defaultSettings } from '#rulebook/vocabulary/operator-settings';
import { InvalidInput } from '#rulebook/wording';
import type { CommandMetadata } from '../command.js';
import { Logbook, revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import texts from '../texts.json' with { type: 'json' };
import { Assessor } from './assessor.js';
import { type Decided, type Decider, OccurrenceCommand, OccurrenceHandler } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkNotWithdrawn, checkTickedSince } from './preconditions.js';
import { openObligation } from './state.js';

export const findingsFields = {
  note: optionalText(),
  notified: optionalText(500).optional().describe('Who was told.'),
  occurredAt: instant.optional(),
  fitToRun: z.boolean(),
  vehicle: text(60).optional().describe('The traction vehicle that was inspected, if the alarm named none.'),
  detached: z.boolean().optional().describe('The vehicle has been taken out of the train.'),
  trainLimits: trainLimitsSchema
    .partial()
    .optional()
    .describe('They bind the train’s run. Left out, those of earlier findings stay.'),
};
export const alarmFindingsSchema = z.strictObject({ ...findingsFields, ...revisionField });
export type AlarmFindings = z.output<typeof alarmFindingsSchema>;

/** First or further findings. `input.vehicle` is the full number here. */
export function recordFindings(
  occurrence: Occurrence,
  input: Partial<AlarmFindings>,
  { now }: CommandMetadata,
  { deadlines } = defaultSettings,
): Decided {
  const { note = '', notified, fitToRun, vehicle, detached, occurredAt = now } = input;
  checkNotWithdrawn(occurrence);
  if (!occurrence.obligations.some(({ code }) => code === 'record-findings'))
    throw new Refusal(409, 'not-an-alarm', texts.onlyAlarmHasFindings);
  checkTickedSince(occurrence, occurredAt, now);
  if (isBlank(note) || fitToRun === undefined) {
    const missing = [...(isBlank(note) ? ['note'] : []), ...(fitToRun === undefined ? ['fitToRun'] : [])];
    throw new InvalidInput(missing.map((field) => ({ field, message: texts.missing })));
  }
  if (vehicle && vehicle !== (occurrence.vehicle ?? vehicle))
    throw invalid('vehicle', texts.alarmNamesAnotherVehicle);

  const { rules, obligations } = assessFindings(
    {
      fitToRun,
      hasVehicle: (vehicle ?? occurrence.vehicle) !== null,
    },
    { occurredAt, recordedAt: now, deadlines },
  );
  const earlier = occurrence.alarmFindings;
  if (earlier && input.occurredAt && occurredAt < earlier.at)
    throw invalid('occurredAt', texts.laterFindingsStand);
  // Only the depot's release makes a vehicle fit again, and a fit locomotive says nothing of a wagon.
  const isOfAnother = vehicle !== undefined && occurrence.vehicle === null;
  const stillUnfit =
    fitToRun && !occurrence.release
      ? (earlier?.rules ?? []).filter(
          ({ limits, id }) => limits ?? (isOfAnother && id === findingsOutcomes.wagonUnfit.id),
        )
      : [];
  const trainLimits = mergeTrainLimits(input.trainLimits ?? earlier?.trainLimits ?? {});
  // Further findings of the same are no news to fleet control.
  const isNews = earlier?.rules.every(({ id }) => id !== rules[0]!.id) ?? true;
  const raised = obligations.filter(
    ({ code }) => !openObligation(occurrence, code) && (isNews || code === 'repair'),
  );
  return {
    type: 'AlarmFindingsRecorded',
    occurredAt,
    data: {
      note,
      notified,
      fitToRun,
      vehicle,
      detached,
      trainLimits,
      rules: [...rules, ...stillUnfit],
      raised,
      completes: completedByFindings.filter((code) => openObligation(occurrence, code)),
    },
  };
}

/** For the commands whose input may name the vehicle that was inspected. */
@Injectable()
export abstract class FindingsHandler<Input extends { vehicle?: string }> extends OccurrenceHandler<Input> {
  constructor(
    logbook: Logbook,
    private readonly lookups: Lookups,
    protected readonly assessor: Assessor,
  ) {
    super(logbook);
  }

  protected async withFullNumber(input: Input, { vehicle: named, occurredAt }: Occurrence): Promise<Input> {
    if (input.vehicle === undefined) return input;
    const vehicle = await this.lookups.numberInAct(input.vehicle, 'vehicle', occurredAt);
    const current = (number: string): Promise<string> => this.lookups.currentNumber(number, 'vehicle');
    const isRenumbered =
      named !== null && named !== vehicle && (await current(named)) === (await current(vehicle));
    return { ...input, vehicle: isRenumbered ? named : vehicle };
  }
}

export class RecordAlarmFindings extends OccurrenceCommand<AlarmFindings> {}

@CommandHandler(RecordAlarmFindings)
export class RecordAlarmFindingsHandler extends FindingsHandler<AlarmFindings> {
  protected decide: Decider<AlarmFindings> = async (occurrence, input, metadata) =>
    recordFindings(
      occurrence,
      await this.withFullNumber(input, occurrence),
      metadata,
      this.assessor.settings,
    );
}
