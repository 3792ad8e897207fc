import type { EntityManager } from 'typeorm';
import type { Position } from '#event-store/event-store';
import { unknownEvent } from '#logbook/envelope';
import { type EventIndexRow, ShiftRow } from '../read-models.js';
import { applying, type Batch, indexRow, saveRows } from './batch.js';

type ShiftStep = Batch['shift'][number];

/** A driver's shifts follow each other by when they began, whenever that was sent. Each abandons the one before. */
export async function projectShifts(db: EntityManager, events: Batch['shift']): Promise<EventIndexRow[]> {
  const rows = new Map((await touchedBy(db, events)).map((row) => [row.id, row]));
  const ofDriver = new Map<string, ShiftRow[]>();
  for (const row of rows.values()) ofDriver.set(row.driver, [...(ofDriver.get(row.driver) ?? []), row]);

  function apply(step: ShiftStep): EventIndexRow {
    const { id, event, position } = step;
    switch (event.type) {
      case 'ShiftStarted': {
        const row: ShiftRow = {
          ...{ id, driver: event.actor, state: 'open', position: String(position) },
          ...{
            started_at: new Date(event.occurredAt),
            ended_at: null,
            ended_position: null,
            signed_off_at: null,
          },
        };
        const own = [...(ofDriver.get(row.driver) ?? []), row].sort(byStart);
        const [previous, next] = [own[own.indexOf(row) - 1], own[own.indexOf(row) + 1]];
        if (previous) end(previous, row.started_at, position);
        if (next) end(row, next.started_at, position);
        rows.set(id, row);
        ofDriver.set(row.driver, own);
        return indexRow(step);
      }
      case 'VehicleTakenOver':
        return indexRow(step, event.data.number, event.data.train);
      case 'VehicleHandedBack':
      case 'ShiftActWithdrawn':
        return indexRow(step, event.data.vehicle, event.data.train);
      case 'ShiftSignedOff':
        end(rows.get(id)!, new Date(event.occurredAt), position);
        Object.assign(rows.get(id)!, { state: 'signed-off', signed_off_at: new Date(event.occurredAt) });
        return indexRow(step);
      default:
        throw unknownEvent(event);
    }
  }

  const index = events.map((step) => applying(step.position, () => apply(step)));
  await saveRows(db, ShiftRow, [...rows.values()]);
  return index;
}

const byStart = (one: ShiftRow, other: ShiftRow): number =>
  one.started_at.getTime() - other.started_at.getTime() ||
  Number(BigInt(one.position) - BigInt(other.position));

/** The earliest end counts: an abandoned shift can still be signed off, but it ended when the next one began. */
function end(row: ShiftRow, at: Date, position: Position): void {
  if (row.state === 'open') row.state = 'abandoned';
  const earliest = Math.min(at.getTime(), row.ended_at?.getTime() ?? Infinity);
  row.ended_at = new Date(Math.max(earliest, row.started_at.getTime()));
  row.ended_position ??= String(position);
}

/** The shifts that are signed off, and those on either side of each that starts. */
async function touchedBy(db: EntityManager, events: ShiftStep[]): Promise<ShiftRow[]> {
  const starts = events.map(({ event }) => event).filter(({ type }) => type === 'ShiftStarted');
  const signedOff = events.filter(({ event }) => event.type === 'ShiftSignedOff').map(({ id }) => id);
  if (starts.length + signedOff.length === 0) return [];
  return db.query<ShiftRow[]>(
    `SELECT * FROM shifts WHERE id = ANY ($3)
     UNION
     SELECT beside.* FROM unnest($1::text[], $2::timestamptz[]) AS starting (driver, at), LATERAL (
       (SELECT * FROM shifts WHERE driver = starting.driver AND started_at <= at ORDER BY started_at DESC, position DESC LIMIT 1)
       UNION ALL
       (SELECT * FROM shifts WHERE driver = starting.driver AND started_at > at ORDER BY started_at, position LIMIT 1)
     ) beside`,
    [starts.map(({ actor }) => actor), starts.map(({ occurredAt }) => occurredAt), signedOff],
  );
}
