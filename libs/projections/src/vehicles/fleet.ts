import type { EntityManager } from 'typeorm';
import { missingFrom } from '#logbook/loss/losses';
import type { Vehicle } from '#logbook/vehicle/vehicle';
import { type Binding, depotLimitsRule, vehicleStatus } from '#rulebook/vehicle-status';
import type { Facts, Kind } from '#rulebook/vocabulary/assessment';
import type { Fitness } from '#rulebook/vocabulary/limits';
import { loadLosses } from '../read-models.js';

export interface FleetEntry {
  number: string;
  /** Null for a vehicle that is known only from an occurrence that still binds it or is owed on. */
  register: Vehicle | null;
  fitness: Fitness;
}

interface Group {
  vehicle: string;
  kind: Kind;
  facts: Facts | null;
  fitness: Fitness;
  /** 1, or 2 for more than one. */
  count: number;
}

/** Every vehicle's fitness, by the same merge as its status but without loading the occurrences. */
export async function wholeFleet(db: EntityManager, now: string): Promise<FleetEntry[]> {
  const register = await db.query<{ state: Vehicle }[]>('SELECT state FROM vehicles');
  const groups = await db.query<Group[]>(
    `SELECT vehicle, kind, binding_facts AS facts, fitness, least(count(*), 2)::int AS count
     FROM occurrences WHERE live AND vehicle IS NOT NULL GROUP BY 1, 2, 3, 4`,
  );
  const fleet = new Map<string, { register: Vehicle | null; bindings: Binding[] }>(
    register.map(({ state }) => [state.number, { register: state, bindings: [] }]),
  );
  for (const { vehicle, kind, facts, fitness, count } of groups) {
    if (!fleet.has(vehicle)) fleet.set(vehicle, { register: null, bindings: [] });
    if (facts === null) continue;
    const binding = { id: '', kind, facts, occurredAt: now, rules: [depotLimitsRule({ fitness })] };
    fleet.get(vehicle)!.bindings.push(...Array<Binding>(count).fill(binding));
  }
  const missing = missingFrom(await loadLosses(db));
  return [...fleet].map(([number, { register, bindings }]) => ({
    number,
    register,
    fitness: vehicleStatus(register, bindings, now, missing).limits.fitness,
  }));
}
