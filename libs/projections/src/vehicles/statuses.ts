import type { EntityManager } from 'typeorm';
import { missingFrom } from '#logbook/loss/losses';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { type PlacedOccurrence, statusOf, type VehicleStatus } from '#logbook/vehicle/status';
import { loadOccurrences } from '../occurrences/load-occurrences.js';
import { loadLosses, type VehicleRow } from '../read-models.js';

/** The vehicles as they stand, in the order given, and the occurrences behind that with any others that are wanted. */
export async function loadStanding(
  db: EntityManager,
  numbers: string[],
  now: string,
  alsoIds: string[] = [],
): Promise<{ statuses: VehicleStatus[]; occurrences: Occurrence[] }> {
  const rows = await db.query<Pick<VehicleRow, 'number' | 'state'>[]>(
    'SELECT number, state FROM vehicles WHERE number = ANY ($1)',
    [numbers],
  );
  const register = new Map(rows.map(({ number, state }) => [number, state]));
  const ofVehicles = "vehicle = ANY ($1) AND live_until = 'infinity'";
  const placed = await (alsoIds.length > 0
    ? loadOccurrences(db, `${ofVehicles} OR id = ANY ($2)`, [numbers, alsoIds])
    : loadOccurrences(db, ofVehicles, [numbers]));
  const live = new Map(numbers.map((number) => [number, [] as PlacedOccurrence[]]));
  for (const one of placed) live.get(one.occurrence.vehicle!)?.push(one);
  const missing = missingFrom(await loadLosses(db));
  return {
    statuses: numbers.map((number) =>
      statusOf(number, register.get(number) ?? null, live.get(number)!, now, missing),
    ),
    occurrences: placed.map(({ occurrence }) => occurrence),
  };
}

export const statusesOf = async (
  db: EntityManager,
  numbers: string[],
  now: string,
): Promise<VehicleStatus[]> => (await loadStanding(db, numbers, now)).statuses;
