import type { Sql } from '#database/transaction';
import { later } from '#logbook/logbook';
import { obligationViews } from '#logbook/occurrence/obligation-view';
import type { FreshReads } from '#projections/fresh-reads';
import { loadByIds } from '#projections/occurrences/load-occurrences';
import { endOfShift } from '#projections/shifts/shift-end';
import { notifiedWithinMs, overdueNotification } from './notification.js';
import type { Outbox } from './outbox.js';

const batchOccurrences = 200;

/** Each live occurrence with something overdue since $1, and a mark that changes when more of it is. */
const candidates = `
  SELECT o.id, concat(o.duties, fallen) AS mark
  FROM occurrences o, LATERAL (
    SELECT array_agg(due ORDER BY due) AS fallen FROM unnest(
      o.due_times || CASE WHEN due_at_sign_off > 0 THEN ${endOfShift('o.shift_id', '$2')} END
    ) due WHERE due <= $2 AND greatest(due, recorded_at) >= $1) past
  WHERE live AND (due_times <> '{}' OR due_at_sign_off > 0) AND fallen IS NOT NULL
  ORDER BY recorded_at`;

/**
 * A task that tells of obligations as they fall overdue. No event marks that, so it asks the read models.
 * An obligation's id gives its notification's, and the outbox takes each once, whichever server finds it.
 */
export function findOverdue(pool: Sql, reads: FreshReads, outbox: Outbox): () => Promise<boolean> {
  /** Only spares loading the same occurrences at every look. */
  let seen = new Map<string, string>();
  return async () => {
    const [cursor] = (await pool.query<{ started_at: Date }>('SELECT started_at FROM watch_cursor')).rows;
    if (!cursor) return false;
    const now = new Date().toISOString();
    const since = later(
      cursor.started_at.toISOString(),
      new Date(Date.now() - notifiedWithinMs).toISOString(),
    );

    const { found, placed } = await reads.read(async (db) => {
      const found = await db.query<{ id: string; mark: string }[]>(candidates, [since, now]);
      const ids = found.filter(({ id, mark }) => seen.get(id) !== mark).map(({ id }) => id);
      return { found, placed: ids.length > 0 ? await loadByIds(db, ids.slice(0, batchOccurrences)) : [] };
    });
    const overdue = placed.flatMap(({ occurrence, shift }) =>
      obligationViews(occurrence, shift, now).filter(
        // A late entry's report is overdue from the end of its shift, which can be long past.
        ({ state, dueAt }) => state === 'overdue' && later(dueAt!, occurrence.recordedAt) >= since,
      ),
    );
    await outbox.add(pool, overdue.map(overdueNotification));

    const loaded = new Set(placed.map(({ occurrence }) => occurrence.id));
    const told = found.filter(({ id, mark }) => loaded.has(id) || seen.get(id) === mark);
    seen = new Map(told.map(({ id, mark }) => [id, mark]));
    return told.length < found.length;
  };
}
