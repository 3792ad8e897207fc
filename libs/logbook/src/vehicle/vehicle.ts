import { z } from 'zod';
import type { PastDesign } from '#rulebook/follow-register';
import { text } from '#rulebook/input/text';
import { Refusal } from '#rulebook/refusal';
import type { RegisterEntry } from '#rulebook/vehicle-status';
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

/** What a registration says. */
export interface Registered extends Particulars {
  number: string;
  inspectionValidUntil: string | null;
  retired: boolean;
}

interface Past {
  pastDesigns: PastDesign[];
  /** `until` is null while it is retired. */
  retirements: { from: string; until: string | null }[];
}

/** What a vehicle brings from its old number. That number's register entry changes no more. */
export interface Formerly extends Past {
  /** The latest first. */
  numbers: string[];
  /** It had an inspection on record. */
  inspected?: true;
}

export interface Vehicle extends Registered, Past {
  revision: number;
  formerly: (Formerly & { at: string }) | null;
  /** When an inspection was last recorded. */
  inspectedAt?: string;
}

export type VehicleEvent =
  | { type: 'VehicleRegistered'; data: Registered & { imported?: true; formerly?: Formerly } }
  | {
      type: 'VehicleUpdated';
      data: Partial<Particulars> & { formerly?: Formerly | null; inspectionValidUntil?: string };
    }
  | { type: 'VehicleInspected'; data: { validUntil: string } }
  /** `validUntil` is what holds without the inspection of that `revision`. */
  | {
      type: 'InspectionWithdrawn';
      data: { revision: number; inspectedAt: string; reason: string; validUntil: string | null };
    }
  | { type: 'VehicleRetired'; data: { reason: string } }
  | { type: 'VehicleReinstated'; data: { reason: string } };

function evolve(before: Vehicle | null, event: Envelope<VehicleEvent>): Vehicle {
  const { revision, occurredAt: at } = event;
  if (event.type === 'VehicleRegistered') {
    const { imported, formerly, ...entry } = event.data;
    const retirements = entry.retired ? [{ from: at, until: null }] : [];
    return {
      ...entry,
      revision,
      pastDesigns: [],
      retirements,
      formerly: formerly ? { ...formerly, at } : null,
    };
  }
  if (!before) throw unknownEvent(event);
  switch (event.type) {
    case 'VehicleUpdated': {
      const { formerly, ...changes } = event.data;
      return {
        ...{ ...before, ...changes, revision },
        ...(('maxSpeedKmh' in changes || 'equipment' in changes) && {
          pastDesigns: pastUntil(before, at).pastDesigns,
        }),
        ...(formerly !== undefined && { formerly: formerly && { ...formerly, at } }),
      };
    }
    case 'VehicleInspected':
      return { ...before, inspectionValidUntil: event.data.validUntil, inspectedAt: at, revision };
    case 'InspectionWithdrawn':
      return { ...before, inspectionValidUntil: event.data.validUntil, revision };
    case 'VehicleRetired':
      return {
        ...before,
        retired: true,
        retirements: [...before.retirements, { from: at, until: null }],
        revision,
      };
    case 'VehicleReinstated':
      return { ...before, retired: false, retirements: pastUntil(before, at).retirements, revision };
    default:
      throw unknownEvent(event);
  }
}

/** Its past, with what holds now ending at this time. */
export function pastUntil({ maxSpeedKmh, equipment, pastDesigns, retirements }: Vehicle, at: string): Past {
  return {
    pastDesigns: [...pastDesigns, { maxSpeedKmh, equipment, until: at }],
    retirements: retirements.map(({ from, until }) => ({ from, until: until ?? at })),
  };
}

/** The vehicle with the past of its old numbers as its own. */
export function withFormerPast(vehicle: Vehicle): Vehicle {
  const { formerly, pastDesigns, retirements } = vehicle;
  if (!formerly) return vehicle;
  return {
    ...vehicle,
    pastDesigns: [...formerly.pastDesigns, ...pastDesigns],
    retirements: [...formerly.retirements, ...retirements],
  };
}

/** For a reader that follows no takeovers. It takes an inspection as followed by one at once, which is the stricter. */
export const withoutTakeovers = (vehicle: Vehicle): Vehicle & RegisterEntry => ({
  ...withFormerPast(vehicle),
  workedAfterInspectionAt: vehicle.inspectedAt,
});

export const formerNumbersOf = (vehicle?: Vehicle | null): string[] => vehicle?.formerly?.numbers ?? [];

/** By every number that these have or had: the entry that has not been renumbered since. */
export function bearersIn(register: Iterable<Vehicle>): Map<string, Vehicle> {
  const latestLast = [...register].sort(
    (one, other) =>
      formerNumbersOf(one).length - formerNumbersOf(other).length || other.number.localeCompare(one.number),
  );
  return new Map(
    latestLast.flatMap((vehicle) =>
      [vehicle.number, ...formerNumbersOf(vehicle)].map((number) => [number, vehicle]),
    ),
  );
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
