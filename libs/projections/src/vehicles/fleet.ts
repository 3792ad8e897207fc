import type { EntityManager } from 'typeorm';
import { missingFrom } from '#logbook/loss/losses';
import { formerNumbersOf, type Vehicle } from '#logbook/vehicle/vehicle';
import { vehicleStatus } from '#rulebook/vehicle-status';
import { type Fitness, mergeLimits } from '#rulebook/vocabulary/limits';
import { loadLosses } from '../read-models.js';
import { statusesOf } from './statuses.js';

export interface FleetEntry {
  number: string;
  /** Null for a vehicle that is known only from an occurrence that still binds it or is owed on. */
  register: Vehicle | null;
  fitness: Fitness;
}

/** Every vehicle's fitness, by the same merge as its status. Occurrences are loaded only where that can make it unfit. */
export async function wholeFleet(db: EntityManager, now: string): Promise<FleetEntry[]> {
  const register = (await db.query<{ state: Vehicle }[]>('SELECT state FROM vehicles')).map(
    ({ state }) => state,
  );
  const live = await db.query<{ vehicle: string; fitnesses: Fitness[]; involved: boolean }[]>(
    `SELECT vehicle, array_agg(DISTINCT fitness) AS fitnesses, 
       bool_or(short_circuit IS NOT NULL OR 'replace-extinguishers' = ANY (duties)) AS involved
     FROM occurrences WHERE live AND vehicle IS NOT NULL GROUP BY 1`,
  );
  const byEntries = new Map(live.map(({ vehicle, fitnesses }) => [vehicle, fitnesses]));
  const involved = live.filter(({ involved }) => involved).map(({ vehicle }) => vehicle);
  for (const { number, limits } of involved.length > 0 ? await statusesOf(db, involved, now) : []) {
    byEntries.set(number, [limits.fitness]);
  }

  const fleet = new Map<string, Vehicle | null>(live.map(({ vehicle }) => [vehicle, null]));
  for (const vehicle of register) fleet.set(vehicle.number, vehicle);
  for (const former of register.flatMap(formerNumbersOf)) fleet.delete(former);
  const missing = missingFrom(await loadLosses(db));
  return [...fleet].map(([number, entry]) => {
    const { limits } = vehicleStatus(entry, [], now, missing);
    const { fitness } = mergeLimits(limits, ...(byEntries.get(number) ?? []).map((fitness) => ({ fitness })));
    return { number, register: entry, fitness };
  });
}
