import type { EventStore, Position, StoredEvent } from '#event-store/event-store';
import type { Sql } from '#database/transaction';

export interface WatchCursor {
  startedAt: string;
  /** What the log held when notifications were first switched on is read, but not told. */
  silentUntil: Position | null;
  position: Position | null;
}

interface CursorRow {
  started_at: Date;
  silent_until: string | null;
  position: string | null;
  event_id: string | null;
}

const positionOf = (stored: string | null): Position | null => (stored === null ? null : BigInt(stored));

/** Starts afresh, from now, if there is no cursor yet or it came from another store. */
export async function readCursor(sql: Sql, store: EventStore): Promise<WatchCursor> {
  const [row] = (await sql.query<CursorRow>('SELECT * FROM watch_cursor')).rows;
  if (row && (row.position === null || (await store.holds(BigInt(row.position), row.event_id!)))) {
    return {
      startedAt: row.started_at.toISOString(),
      silentUntil: positionOf(row.silent_until),
      position: positionOf(row.position),
    };
  }
  const cursor = { startedAt: new Date().toISOString(), silentUntil: await store.head(), position: null };
  await forgetWatching(sql);
  await sql.query('INSERT INTO watch_cursor (started_at, silent_until) VALUES ($1, $2)', [
    cursor.startedAt,
    cursor.silentUntil?.toString(),
  ]);
  return cursor;
}

export async function moveCursor(sql: Sql, { position, id }: StoredEvent): Promise<void> {
  await sql.query('UPDATE watch_cursor SET position = $1, event_id = $2', [String(position), id]);
}

/** After this, whatever the log holds by the next start counts as told. */
export async function forgetWatching(sql: Sql): Promise<void> {
  await sql.query('DELETE FROM watch_cursor; DELETE FROM watched_vehicles; DELETE FROM watched_occurrences');
}
