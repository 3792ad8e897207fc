import type { EventStore, Position } from '#event-store/event-store';
import type { Sql } from '#database/transaction';

/** How far the store has been read: `count` events, the last of them at `position`. */
export interface Cursor {
  count: number;
  position: Position | null;
}

/**
 * Positions change when a backup is restored into another store, so the saved one is only a hint.
 * Unless the store holds the tree's own event there, reading starts again from the first event.
 */
export async function readCursor(sql: Sql, store: EventStore, treeSize: number): Promise<Cursor> {
  const { rows } = await sql.query<{ count: string; position: string; event_id: string }>(
    `SELECT count, position, event_id FROM evidence_cursor JOIN evidence_leaves ON leaf_index = count - 1
     WHERE count <= $1`,
    [treeSize],
  );
  const [row] = rows;
  return row && (await store.holds(BigInt(row.position), row.event_id))
    ? { count: Number(row.count), position: BigInt(row.position) }
    : { count: 0, position: null };
}

export async function writeCursor(sql: Sql, { count, position }: Cursor): Promise<void> {
  await sql.query(
    `INSERT INTO evidence_cursor (count, position) VALUES ($1, $2)
     ON CONFLICT (only_row) DO UPDATE SET count = $1, position = $2`,
    [count, String(position)],
  );
}
