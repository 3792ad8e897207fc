import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { Refusal } from '#rulebook/refusal';
import { equipment } from '#rulebook/vocabulary/equipment';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import { type Envelope, unknownEvent } from '../envelope.js';
import type { StreamKind } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };

/** What the depot says of a vehicle in the register. */
export const particularsSchema = z.strictObject({
  maxSpeedKmh: z.int().min(1).max(400),
  aliases: z.array(text(60)).max(20),
  series: text(60).nullable(),
  depot: text(200).nullable(),
  equipment: z.array(z.enum(equipment)).max(20).nullable().describe('Null: the register does not say.'),
});
export type Particulars = z.infer<typeof particularsSchema>;

export interface Vehicle extends Particulars {
  number: string;
  revision: number;
  inspectionValidUntil: string | null;
  retired: boolean;
}

export type VehicleEvent =
  | { type: 'VehicleRegistered'; data: Omit<Vehicle, 'revision'> & { imported?: true } }
  | { type: 'VehicleUpdated'; data: Partial<Particulars> }
  | { type: 'VehicleInspected'; data: { validUntil: string } }
  | { type: 'VehicleRetired'; data: { reason: string } }
  | { type: 'VehicleReinstated'; data: { reason: string } };

function evolve(before: Vehicle | null, event: Envelope<VehicleEvent>): Vehicle {
  const { revision } = event;
  if (event.type === 'VehicleRegistered') {
    const { imported, ...entry } = event.data;
    return { ...entry, revision };
  }
  if (!before) throw unknownEvent(event);
  switch (event.type) {
    case 'VehicleUpdated':
      return { ...before, ...event.data, revision };
    case 'VehicleInspected':
      return { ...before, inspectionValidUntil: event.data.validUntil, revision };
    case 'VehicleRetired':
      return { ...before, retired: true, revision };
    case 'VehicleReinstated':
      return { ...before, retired: false, revision };
    default:
      throw unknownEvent(event);
  }
}

export const vehicles: StreamKind<Vehicle, VehicleEvent> = {
  category: 'vehicle',
  evolve,
  missing: (number) =>
    new Refusal(
      404,
      'vehicle-not-found',
      fill(texts.numberNotInRegister, { number: formatVehicleNumber(number) }),
    ),
};
