import { z } from 'zod';
import { Refusal } from '#rulebook/refusal';
import { warningSchema } from '#rulebook/takeover';
import { trainLimitsSchema } from '#rulebook/vocabulary/limits';
import { fill } from '#rulebook/wording';
import { type Envelope, splitStream, unknownEvent } from '../envelope.js';
import type { StreamKind } from '../logbook.js';
import { trainLimitSchema } from '../occurrence/train-limits.js';
import texts from '../texts.json' with { type: 'json' };
import { vehicleStatusSchema } from '../vehicle/status.js';

/** What the driver was shown: the vehicle's status, with the train's limits and the warnings. */
export const takeoverSchema = z
  .object({
    ...vehicleStatusSchema.shape,
    train: z.string().nullable(),
    expectedArrival: z.iso.datetime().nullable(),
    trainLimits: trainLimitsSchema,
    trainCauses: z.array(trainLimitSchema),
    warnings: z.array(warningSchema),
  })
  .meta({ id: 'Takeover' });
export type Takeover = z.infer<typeof takeoverSchema>;

export interface Shift {
  id: string;
  revision: number;
  driver: string;
  startedAt: string;
  takeovers: Takeover[];
  /** `reason` says why the driver left with the written reports in `unfiled` still owed. */
  signOff: { at: string; reason: string | null; unfiled: string[] } | null;
}

export type ShiftEvent =
  | { type: 'ShiftStarted'; data: Record<string, never> }
  | { type: 'VehicleTakenOver'; data: Takeover }
  | { type: 'ShiftSignedOff'; data: { reason: string | null; unfiled: string[] } };

function evolve(before: Shift | null, event: Envelope<ShiftEvent>): Shift {
  const { revision, occurredAt } = event;
  if (event.type === 'ShiftStarted') {
    const [, id] = splitStream(event.stream);
    return { id, revision, driver: event.actor, startedAt: occurredAt, takeovers: [], signOff: null };
  }
  if (!before) throw unknownEvent(event);
  switch (event.type) {
    case 'VehicleTakenOver':
      return { ...before, revision, takeovers: [...before.takeovers, event.data] };
    case 'ShiftSignedOff':
      return { ...before, revision, signOff: { at: occurredAt, ...event.data } };
    default:
      throw unknownEvent(event);
  }
}

export const shifts: StreamKind<Shift, ShiftEvent> = {
  category: 'shift',
  evolve,
  missing: (id) => new Refusal(404, 'shift-not-found', fill(texts.thereNoShiftId, { id })),
};

export const shiftEnded = new Refusal(409, 'shift-ended', texts.thisShiftAlreadyEnded);

export const anotherDriversShift = new Refusal(403, 'forbidden', texts.thisAnotherDriversShift);

export function checkOwnOpenShift({ driver, signOff }: Shift, actorId: string): void {
  if (driver !== actorId) throw anotherDriversShift;
  if (signOff) throw shiftEnded;
}
