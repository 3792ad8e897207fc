import { CommandHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { validUntil } from '#rulebook/input/time';
import { Refusal } from '#rulebook/refusal';
import { without } from '#rulebook/trains/runs';
import { fill } from '#rulebook/wording';
import type { Envelope } from '../envelope.js';
import { fold, Logbook, revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import type { Withdrawal } from '../occurrence/withdraw.js';
import texts from '../texts.json' with { type: 'json' };
import { RegisterCommand, RegisterHandler } from './change-register.js';
import { type Vehicle, type VehicleEvent, vehicles } from './vehicle.js';

export const inspectionSchema = z.strictObject({ validUntil, ...revisionField });

export type Inspection = z.output<typeof inspectionSchema>;

export class RecordInspection extends RegisterCommand<Inspection> {}

@CommandHandler(RecordInspection)
export class RecordInspectionHandler extends RegisterHandler<Inspection> {
  protected decide(_: Vehicle, { validUntil }: Inspection): VehicleEvent {
    return { type: 'VehicleInspected', data: { validUntil } };
  }
}

const act = z.object({ at: z.iso.datetime(), by: z.string() });

export const recordedInspectionSchema = act.extend({
  revision: z.int().describe('Of the register entry. 0 is the date that the registration gave.'),
  validUntil: z.iso.datetime(),
  withdrawal: act.extend({ reason: z.string() }).nullable(),
});
export type RecordedInspection = z.infer<typeof recordedInspectionSchema>;

/** Oldest first. They are read from the events, as a vehicle has hundreds and its state is loaded often. */
export function inspectionsIn(history: Envelope<VehicleEvent>[]): RecordedInspection[] {
  const found = new Map<number, RecordedInspection>();
  for (const { type, data, revision, occurredAt: at, actor: by } of history) {
    const withdrawn = type === 'InspectionWithdrawn' && found.get(data.revision);
    if (withdrawn) withdrawn.withdrawal = { at, by, reason: data.reason };
    const validUntil =
      type === 'VehicleInspected'
        ? data.validUntil
        : 'inspectionValidUntil' in data && data.inspectionValidUntil;
    if (validUntil) found.set(revision, { revision, validUntil, at, by, withdrawal: null });
  }
  return [...found.values()];
}

/** The last one that stands decides. */
export const validUntilBy = (inspections: RecordedInspection[]): string | null =>
  inspections.findLast(({ withdrawal }) => !withdrawal)?.validUntil ?? null;

type Input = Withdrawal & { revision: number };

export function withdrawInspection(
  history: Envelope<VehicleEvent>[],
  { revision, reason }: Input,
): VehicleEvent {
  const all = inspectionsIn(history);
  const wrong = all.find((one) => one.revision === revision);
  if (!wrong) throw new Refusal(404, 'inspection-not-found', fill(texts.noSuchInspection, { revision }));
  if (wrong.withdrawal) throw new Refusal(409, 'withdrawn', texts.actWithdrawn);
  const validUntil = validUntilBy(without(all, wrong));
  // The inspections under its old number cannot be gone back to, and with no date it would never lapse.
  if (!validUntil && fold(vehicles, history)!.formerly?.inspected)
    throw new Refusal(409, 'only-inspection', texts.recordRightInspectionFirst);
  return { type: 'InspectionWithdrawn', data: { revision, inspectedAt: wrong.at, reason, validUntil } };
}

export class WithdrawInspection extends RegisterCommand<Input> {}

@CommandHandler(WithdrawInspection)
export class WithdrawInspectionHandler extends RegisterHandler<Input> {
  protected async decide({ number }: Vehicle, input: Input): Promise<VehicleEvent> {
    return withdrawInspection(await this.logbook.history<VehicleEvent>(vehicles, number), input);
  }
}

const mostListed = 100;

/** The latest, newest first. */
export class ListInspections extends Query<RecordedInspection[]> {
  constructor(readonly typed: string) {
    super();
  }
}

@QueryHandler(ListInspections)
export class ListInspectionsHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
  ) {}

  async execute({ typed }: ListInspections): Promise<RecordedInspection[]> {
    const number = await this.lookups.currentNumber(typed, 'number');
    return inspectionsIn(await this.logbook.history<VehicleEvent>(vehicles, number))
      .slice(-mostListed)
      .reverse();
  }
}
