import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { describeTrainLimits } from '#rulebook/describe';
import { text } from '#rulebook/input/text';
import { instant } from '#rulebook/input/time';
import { trainNumber } from '#rulebook/input/train-number';
import { takeoverWarnings, type Warning } from '#rulebook/takeover';
import { bindingsOf, type Cause, statusRules } from '#rulebook/vehicle-status';
import { mergeTrainLimits } from '#rulebook/vocabulary/limits';
import { fill, inBoth, type Language } from '#rulebook/wording';
import { ChangeCommand } from '../command.js';
import { Logbook, type Outcome, revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import type { TrainLimit } from '../occurrence/train-limits.js';
import texts from '../texts.json' with { type: 'json' };
import type { VehicleStatus } from '../vehicle/status.js';
import {
  checkOwnOpenShift,
  type Shift,
  shiftEnded,
  type ShiftEvent,
  shifts,
  type Takeover,
} from './shift.js';

export const takeoverInputSchema = z.strictObject({
  vehicle: text(60),
  train: trainNumber.optional(),
  expectedArrival: instant.optional(),
  ...revisionField,
});
export type TakeoverInput = z.output<typeof takeoverInputSchema>;

/** Keeps the event within a store's limit. `limits` is always whole. */
const mostListed = 100;
const longestDescription = 500;

export function takeOver(status: VehicleStatus, trainCauses: TrainLimit[], input: TakeoverInput): Takeover {
  const { train, expectedArrival } = input;
  const bindings = bindingsOf(status);
  const register = status.registered ? status : null;
  const warnings = [
    ...status.causes.flatMap(lossWarning),
    ...takeoverWarnings({
      register,
      bindings,
      limits: status.limits,
      train,
      expectedArrival,
      now: status.asOf,
    }),
    ...trainCauses.map(trainWarning),
  ];
  return {
    ...status,
    causes: status.causes.slice(0, mostListed),
    occurrences: status.occurrences
      .slice(0, mostListed)
      .map((occurrence) => ({
        ...occurrence,
        description: shorten(occurrence.description),
        deferral: occurrence.deferral && {
          ...occurrence.deferral,
          reason: shorten(occurrence.deferral.reason),
        },
      })),
    obligations: status.obligations.slice(0, mostListed),
    releaseBlockers: status.releaseBlockers.slice(0, mostListed),
    train: train ?? null,
    expectedArrival: expectedArrival ?? null,
    trainLimits: mergeTrainLimits(...trainCauses.map(({ limits }) => limits)),
    trainCauses: trainCauses.slice(0, mostListed),
    warnings: warnings.slice(0, mostListed),
  };
}

function shorten(words: string): string {
  const characters = [...words];
  return characters.length > longestDescription
    ? `${characters.slice(0, longestDescription).join('')}…`
    : words;
}

/** `restricted` outranks `unknown`, so the limits alone need not show this. */
function lossWarning({ rule: { id, text, clause } }: Cause): Warning[] {
  return id === statusRules.entriesMissing.id ? [{ code: 'entries-missing', text, clause }] : [];
}

function trainWarning({ occurrenceId, reference, title, limits }: TrainLimit): Warning {
  const lines = (language: Language): string =>
    [`${title[language]} (${reference})`, ...describeTrainLimits(limits).map((line) => line[language])].join(
      '; ',
    );
  return {
    code: 'train-limits',
    text: fill(texts.thisTrainAffected, { lines: inBoth(lines) }),
    occurrenceId,
  };
}

export class TakeOver extends ChangeCommand<TakeoverInput, Outcome<Shift, ShiftEvent>> {}

@CommandHandler(TakeOver)
export class TakeOverHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
  ) {}

  execute(command: TakeOver): Promise<Outcome<Shift, ShiftEvent>> {
    const { id, input } = command;
    return this.logbook.change(shifts, id, command, async (shift, { actor, now }): Promise<ShiftEvent> => {
      checkOwnOpenShift(shift, actor.id);
      if ((await this.lookups.shiftStanding(id, now)).abandoned) throw shiftEnded;
      const number = await this.lookups.vehicleNumber(input.vehicle, 'vehicle');
      const { status, trainLimits } = await this.lookups.standing(number, input.train, now);
      return { type: 'VehicleTakenOver', data: takeOver(status, trainLimits, input) };
    });
  }
}
