import { In, type EntityManager } from 'typeorm';
import { vehicles, type Vehicle } from '#logbook/vehicle/vehicle';
import { aliasKey, shortKeys } from '#rulebook/vehicle-number';
import { VehicleRow, type EventIndexRow } from '../read-models.js';
import { applying, begunEarlier, type Batch } from './batch.js';
import { indexRow } from './index-row.js';
import { saveRows } from './save-rows.js';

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
  const { number, aliases, retired } = state;
  const keys = [...shortKeys(number), ...aliases.map(aliasKey)];
  return { number, keys, retired_at: retired ? retiredAt : null, state };
}
