import { type EntityManager, In } from 'typeorm';
import { type Vehicle, vehicles } from '#logbook/vehicle/vehicle';
import { keysOf } from '#rulebook/vocabulary/vehicle-number';
import { type EventIndexRow, VehicleRow } from '../read-models.js';
import { applying, type Batch, begunEarlier, indexRow, saveRows } from './batch.js';

export async function projectVehicles(db: EntityManager, events: Batch['vehicle']): Promise<EventIndexRow[]> {
  const earlier = begunEarlier(events);
  const known = earlier.length > 0 ? await db.findBy(VehicleRow, { number: In(earlier) }) : [];
  const rows = new Map(known.map((row) => [row.number, row]));
  for (const { position, id, event } of events) {
    const before = rows.get(id);
    const state = applying(position, () => vehicles.evolve(before?.state ?? null, event));
    rows.set(id, vehicleRow(state, before?.retired_at ?? new Date(event.occurredAt)));
  }
  await saveRows(db, VehicleRow, [...rows.values()]);
  return events.map((positioned) => indexRow(positioned, positioned.id));
}

function vehicleRow(state: Vehicle, retiredAt: Date): VehicleRow {
  const { number, retired } = state;
  return { number, keys: keysOf(state), retired_at: retired ? retiredAt : null, state };
}
