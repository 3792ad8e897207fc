import { setTimeout as pause } from 'node:timers/promises';
import type { DataSource } from 'typeorm';
import { withStrongLock } from '#database/strong-lock';
import type { EventStore, Position, StoredEvent } from '#event-store/event-store';
import { onReadModels } from './connection.js';
import { type Log, projectBatch, projectorLock } from './projector/project-batch.js';
import { readModels } from './read-models.js';

/**
 * Empties the read models and fills them from the first event on. Servers may run meanwhile: they record,
 * answer reads with 503 until the end is reached, and finish the work if this process dies.
 */
export async function rebuild(
  dataSource: DataSource,
  store: EventStore,
  report: (share: number) => void = () => undefined,
): Promise<void> {
  const tables = readModels.map((model) => dataSource.getMetadata(model).tableName).join(', ');
  await withStrongLock(
    (sql) => dataSource.query(sql),
    (ms) =>
      onReadModels(
        dataSource,
        `BEGIN; SET LOCAL lock_timeout = ${ms}; SELECT pg_advisory_xact_lock(${projectorLock})`,
        (db) => db.query(`TRUNCATE ${tables}`),
      ),
  );
  const head = (await store.head()) ?? 0n;
  const log = readingAhead(store);
  for (;;) {
    const { position, outcome } = await projectBatch(dataSource, log);
    if (position >= head) break;
    report(Number(position) / Number(head));
    if (outcome === 'busy') await pause(100);
  }
  await dataSource.query(`ANALYZE (SKIP_LOCKED) ${tables}`);
}

/** Fetches the next events while PostgreSQL stores the rows of the last. */
function readingAhead(store: EventStore): Log {
  let ahead: { after: Position; events: Promise<StoredEvent[] | null> } | undefined;
  return {
    head: () => store.head(),
    holds: (position, eventId) => store.holds(position, eventId),
    async readAll(after, limit) {
      const events = (ahead?.after === after && (await ahead.events)) || (await store.readAll(after, limit));
      const last = events.at(-1);
      ahead = last && { after: last.position, events: store.readAll(last.position, limit).catch(() => null) };
      return events;
    },
  };
}
