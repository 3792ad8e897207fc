import type { EntityManager } from 'typeorm';
import type { Position } from '#event-store/event-store';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { queryPrepared } from '../connection.js';
import { longestShift } from './shift-end.js';

export interface Placement {
  shift_id: string | null;
  /** The shift had ended before the entry was recorded. */
  late: boolean;
}

export const inNoShift: Placement = { shift_id: null, late: false };

/** The driver whose shifts the entry may belong to. */
export const driverOf = ({ byDriver, shiftId, recordedBy }: Occurrence): string | null =>
  byDriver || shiftId ? recordedBy : null;

/**
 * The id of the shift that an entry belongs to: the one that it names, else the one in which it happened,
 * else the one that was open when it was recorded. It reads `entry (shift_id, driver, occurred_at, position)`
 * and only what the log held before that position, so a rebuild places every entry the same.
 */
export const shiftOfEntry = `coalesce(
  entry.shift_id,
  (SELECT id FROM (
     SELECT * FROM shifts WHERE driver = entry.driver AND started_at <= entry.occurred_at AND position < entry.position
     ORDER BY started_at DESC, position DESC LIMIT 1
   ) began WHERE ended_position < entry.position AND entry.occurred_at <= least(signed_off_at, started_at + ${longestShift})),
  (SELECT id FROM (
     SELECT * FROM shifts WHERE driver = entry.driver AND position < entry.position ORDER BY started_at DESC, position DESC LIMIT 1
   ) latest WHERE (ended_position IS NULL OR ended_position > entry.position) AND entry.occurred_at <= started_at + ${longestShift}))`;

/** By occurrence id. Entries that belong to no shift are left out. */
export async function placeEntries(
  db: EntityManager,
  recorded: { position: Position; occurrence: Occurrence }[],
): Promise<Map<string, Placement>> {
  const entries = recorded.flatMap(({ position, occurrence }) => {
    const { id, shiftId: shift_id, occurredAt: occurred_at } = occurrence;
    const driver = driverOf(occurrence);
    return driver === null ? [] : [{ id, shift_id, driver, occurred_at, position: String(position) }];
  });
  if (entries.length === 0) return new Map();
  const rows = await queryPrepared<Placement & { id: string }>(
    db,
    'placement',
    `SELECT entry.id, shift.id AS shift_id, coalesce(shift.ended_position < entry.position, false) AS late
     FROM json_to_recordset($1) AS entry (id uuid, shift_id uuid, driver text, occurred_at timestamptz, position bigint),
       LATERAL (SELECT * FROM shifts WHERE id = ${shiftOfEntry} LIMIT 1) shift`,
    [JSON.stringify(entries)],
  );
  return new Map(rows.map(({ id, ...placement }) => [id, placement]));
}
