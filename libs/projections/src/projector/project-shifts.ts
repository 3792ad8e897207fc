import type { EntityManager } from 'typeorm';
import { unknownEvent } from '#logbook/envelope';
import { type EventIndexRow, ShiftRow } from '../read-models.js';
import { applying, type Batch, indexRow, saveRows } from './batch.js';

type ShiftStep = Batch['shift'][number];

/** A driver has one open shift: starting another abandons it. */
export async function projectShifts(db: EntityManager, events: Batch['shift']): Promise<EventIndexRow[]> {
  const rows = new Map((await touchedBy(db, events)).map((row) => [row.id, row]));
  const open = new Map([...rows.values()].filter(({ state }) => state === 'open').map((r) => [r.driver, r]));

  function apply(step: ShiftStep): EventIndexRow {
    const { id, event, position } = step;
    switch (event.type) {
      case 'ShiftStarted': {
        const earlier = open.get(event.actor);
        if (earlier?.state === 'open') end(earlier, 'abandoned', step);
        const row: ShiftRow = {
          ...{ id, driver: event.actor, state: 'open', position: String(position) },
          ...{ started_at: new Date(event.occurredAt), ended_at: null, ended_position: null },
        };
        rows.set(id, row);
        open.set(event.actor, row);
        return indexRow(step);
      }
      case 'VehicleTakenOver':
        return indexRow(step, event.data.number, event.data.train);
      case 'VehicleHandedBack':
      case 'ShiftActWithdrawn':
        return indexRow(step, event.data.vehicle, event.data.train);
      case 'ShiftSignedOff':
        end(rows.get(id)!, 'signed-off', step);
        return indexRow(step);
      default:
        throw unknownEvent(event);
    }
  }

  const index = events.map((step) => applying(step.position, () => apply(step)));
  await saveRows(db, ShiftRow, [...rows.values()]);
  return index;
}

/** An abandoned shift can still be signed off, but it ended when the next one began. */
function end(row: ShiftRow, state: ShiftRow['state'], { event, position }: ShiftStep): void {
  row.state = state;
  row.ended_at ??= new Date(Math.max(Date.parse(event.occurredAt), row.started_at.getTime()));
  row.ended_position ??= String(position);
}

async function touchedBy(db: EntityManager, events: ShiftStep[]): Promise<ShiftRow[]> {
  const drivers = events.filter(({ event }) => event.type === 'ShiftStarted').map(({ event }) => event.actor);
  const signedOff = events.filter(({ event }) => event.type === 'ShiftSignedOff').map(({ id }) => id);
  if (drivers.length + signedOff.length === 0) return [];
  return db.query<ShiftRow[]>(
    `SELECT * FROM shifts WHERE id = ANY ($2)
     UNION
     SELECT latest.* FROM unnest($1::text[]) AS starting (driver), LATERAL (
       SELECT * FROM shifts WHERE driver = starting.driver ORDER BY position DESC LIMIT 1
     ) latest WHERE state = 'open'`,
    [[...new Set(drivers)], signedOff],
  );
}
