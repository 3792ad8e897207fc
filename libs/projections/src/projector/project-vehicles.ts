import { type EntityManager, In } from 'typeorm';
import { later } from '#logbook/logbook';
import { formerNumbersOf, type Vehicle, vehicles, withFormerPast } from '#logbook/vehicle/vehicle';
import { keysOf } from '#rulebook/vocabulary/vehicle-number';
import { type EventIndexRow, VehicleRow } from '../read-models.js';
import { type ActVersion, versionsOfVehicle } from '../trains/act-versions.js';
import { currentNumberOf } from '../vehicles/renumberings.js';
import { applying, type Batch, begunEarlier, indexRow, saveRows } from './batch.js';

/** What renumberings do to trains is added to `acts`. */
export async function projectVehicles(
  db: EntityManager,
  events: Batch['vehicle'],
  acts: ActVersion[],
): Promise<EventIndexRow[]> {
  const earlier = begunEarlier(events);
  const known = earlier.length > 0 ? await db.findBy(VehicleRow, { number: In(earlier) }) : [];
  const states = new Map(known.map(({ number, state }) => [number, state]));
  const renumbered: string[] = [];
  for (const step of events) {
    const before = states.get(step.id) ?? null;
    const state = applying(step.position, () => vehicles.evolve(before, step.event));
    states.set(step.id, state);
    acts.push(...versionsOfVehicle(step, before, state));
    if (state.formerly !== (before?.formerly ?? null)) renumbered.push(step.id, ...formerNumbersOf(state));
  }
  await saveRows(db, VehicleRow, [...states.values()].map(vehicleRow));
  if (renumbered.length > 0) {
    await db.query(
      `UPDATE occurrences SET vehicle = ${currentNumberOf('named_vehicle')} WHERE vehicle = ANY ($1)`,
      [renumbered],
    );
  }
  return events.map((positioned) => indexRow(positioned, positioned.id));
}

function vehicleRow(state: Vehicle): VehicleRow {
  const spans = withFormerPast(state).retirements.map(
    ({ from, until }) => `[${from},${until ? later(from, until) : ''})`,
  );
  return {
    number: state.number,
    keys: keysOf(state),
    retired: `{${spans.join()}}`,
    former_numbers: formerNumbersOf(state),
    state,
  };
}
