import type { EntityManager } from 'typeorm';
import { missingFrom } from '#logbook/loss/losses';
import { type PlacedOccurrence, statusOf, type VehicleStatus } from '#logbook/vehicle/status';
import { loadOccurrences } from '../occurrences/load-occurrences.js';
import { loadLosses, type VehicleRow } from '../read-models.js';

/** The vehicles as they stand, in the order given. */
export async function statusesOf(
  db: EntityManager,
  numbers: string[],
  now: string,
): Promise<VehicleStatus[]> {
  const rows = await db.query<Pick<VehicleRow, 'number' | 'state'>[]>(
    'SELECT number, state FROM vehicles WHERE number = ANY ($1)',
    [numbers],
  );
  const register = new Map(rows.map(({ number, state }) => [number, state]));
  const live = new Map(numbers.map((number) => [number, [] as PlacedOccurrence[]]));
  for (const placed of await loadOccurrences(db, "vehicle = ANY ($1) AND live_until = 'infinity'", [
    numbers,
  ])) {
    live.get(placed.occurrence.vehicle!)!.push(placed);
  }
  const missing = missingFrom(await loadLosses(db));
  return numbers.map((number) =>
    statusOf(number, register.get(number) ?? null, live.get(number)!, now, missing),
  );
}
