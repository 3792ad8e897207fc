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
  const states = new Map(known.map(({ number, state }) => [number, state]));
  for (const { position, id, event } of events) {
    states.set(
      id,
      applying(position, () => vehicles.evolve(states.get(id) ?? null, event)),
    );
  }
  await saveRows(db, VehicleRow, [...states.values()].map(vehicleRow));
  return events.map((positioned) => indexRow(positioned, positioned.id));
}

function vehicleRow(state: Vehicle): VehicleRow {
  const { number, aliases } = state;
  return { number, keys: [...shortKeys(number), ...aliases.map(aliasKey)], state };
}
