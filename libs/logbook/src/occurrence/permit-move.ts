import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { validUntil } from '#rulebook/input/time';
import { invalid, Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import type { CommandMetadata } from '../command.js';
import { revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import texts from '../texts.json' with { type: 'json' };
import type { VehicleStatus } from '../vehicle/status.js';
import { type Decided, handlerAsking, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkBinds, checkFireInvestigated, checkStillAhead } from './preconditions.js';
import { limitsOf } from './state.js';

export const movePermitInputSchema = z.strictObject({
  to: text(200),
  maxSpeedKmh: z.int().min(1).max(400),
  until: validUntil,
  reason: text(),
  ...revisionField,
});
export type MovePermit = z.output<typeof movePermitInputSchema>;

/** One move. The limits stay as they are, and the permit shows beside them. */
export function permitMove(
  occurrence: Occurrence,
  input: MovePermit,
  { now }: CommandMetadata,
  status?: VehicleStatus,
): Decided {
  const { expectedRevision, ...data } = input;
  checkBinds(occurrence);
  checkFireInvestigated(occurrence, now);
  const obligations = status?.obligations.filter(({ code }) => code === 'fire-investigation') ?? [];
  if (obligations.length > 0) {
    throw new Refusal(409, 'obligations-open', texts.investigationFireOnThis, { members: { obligations } });
  }
  checkStillAhead('until', data.until, now);

  const { limits = limitsOf(occurrence) } = status?.occurrences.find(({ id }) => id === occurrence.id) ?? {};
  if (data.maxSpeedKmh > (limits.maxSpeedKmh ?? Infinity)) {
    throw invalid('maxSpeedKmh', fill(texts.fasterThanEntryAllows, { most: limits.maxSpeedKmh }));
  }
  if (data.maxSpeedKmh > (status?.maxSpeedKmh ?? Infinity)) {
    throw invalid('maxSpeedKmh', fill(texts.fasterThanTopSpeed, { most: status?.maxSpeedKmh }));
  }
  return { type: 'MovePermitted', data };
}

const statusOfItsVehicle = async (
  { vehicle }: Occurrence,
  lookups: Lookups,
  now: string,
): Promise<VehicleStatus | undefined> => (vehicle === null ? undefined : lookups.status(vehicle, now));

export class PermitMove extends OccurrenceCommand<MovePermit> {}

export const PermitMoveHandler = handlerAsking(PermitMove, statusOfItsVehicle, permitMove);
