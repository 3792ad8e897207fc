import { setTimeout as pause } from 'node:timers/promises';
import type { DataSource } from 'typeorm';
import type { EventStore } from '#event-store/event-store';
import { projectBatch, projectorLock } from './projector/project-batch.js';
import { readModels } from './read-models.js';
import { inTransaction } from './transaction.js';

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
  await inTransaction(dataSource, `BEGIN; SELECT pg_advisory_xact_lock(${projectorLock})`, (db) =>
    db.query(`TRUNCATE ${tables}`),
  );
  const head = (await store.head()) ?? 0n;
  for (;;) {
    const { position, outcome } = await projectBatch(dataSource, store);
    if (position >= head) break;
    report(Number(position) / Number(head));
    if (outcome === 'busy') await pause(100);
  }
  await dataSource.query(`ANALYZE ${tables}`);
}
