import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { withStrongLock } from '#database/strong-lock';
import type { EventStore, Position } from '#event-store/event-store';
import { eventsUpTo } from './events-up-to.js';
import type { Frame } from './format.js';
import { readKeys } from './keys.js';
import type { Report, Site } from './site.js';
import { appliedMigrations, irreplaceableTables, listOf, type LiveTable, withColumns } from './tables.js';
import { writeBackupFile } from './write-backup-file.js';

const rowsFrameBytes = 2 ** 20;
const timeoutSeconds = 60;

export async function backUp(
  { pool, store, dataSource, keysDir }: Site,
  file: string,
  version: string,
  report: Report,
): Promise<{ events: number; keys: number }> {
  const snapshot = await pool.connect();
  try {
    const tables = await irreplaceableTables(snapshot, dataSource);
    const head = await atOneInstant(pool, store, snapshot, tables);
    const createdAt = new Date().toISOString();
    const keys = await readKeys(keysDir);
    let events = 0;

    async function* frames(): AsyncGenerator<Frame> {
      yield { kind: 'header', createdAt, footplate: version, migrations: await appliedMigrations(snapshot) };
      for (const key of keys) yield { kind: 'key', ...key };
      yield* tableFrames(snapshot, tables, (share) => report(share / 2));
      await snapshot.query('COMMIT');
      for await (const event of eventsUpTo(store, head)) {
        yield { kind: 'event', ...event };
        report((1 + Number(event.position) / Number(head || 1n)) / 2);
        events++;
      }
      yield { kind: 'end', events };
    }
    await writeBackupFile(file, frames());
    return { events, keys: keys.length };
  } finally {
    snapshot.release(true);
  }
}

/**
 * Opens the snapshot and reads the log's head while no table can change, which takes milliseconds. So the
 * backup has the account and attachment of each of its events, and its Merkle tree is not ahead of them,
 * even when the events are in another database. Appending goes on meanwhile.
 */
async function atOneInstant(
  pool: pg.Pool,
  store: EventStore,
  snapshot: pg.ClientBase,
  tables: LiveTable[],
): Promise<Position | null> {
  const locker = await pool.connect();
  try {
    await lockBriefly(locker, tables);
    await snapshot.query(`
      BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
      SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL TimeZone = UTC;
      SET LOCAL extra_float_digits = 3; SET LOCAL bytea_output = hex; SET LOCAL row_security = off;
      SELECT 'the first query takes the snapshot'`);
    return await store.head();
  } finally {
    locker.release(true);
  }
}

/** Gives way long before PostgreSQL would end a deadlock by failing somebody's request. */
function lockBriefly(locker: pg.ClientBase, tables: LiveTable[]): Promise<unknown> {
  return withStrongLock(
    async (sql) => (await locker.query<object>(sql)).rows,
    (ms) =>
      locker
        .query(`BEGIN; SET LOCAL lock_timeout = ${ms}; LOCK ${listOf(tables)} IN SHARE MODE`)
        .catch((error: unknown) => locker.query('ROLLBACK').then(() => Promise.reject(error))),
    timeoutSeconds,
  );
}

async function* tableFrames(
  snapshot: pg.ClientBase,
  tables: LiveTable[],
  report: Report,
): AsyncGenerator<Frame> {
  // Binary values are twice as long in COPY's text.
  const expectedBytes = 2 * tables.reduce((sum, { sizeOnDisk }) => sum + sizeOnDisk, 1);
  let copiedBytes = 0;
  for (const table of tables) {
    yield { kind: 'table', ...table };
    for await (const chunk of snapshot.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`))) {
      const bytes = chunk as Buffer;
      for (let at = 0; at < bytes.length; at += rowsFrameBytes) {
        yield { kind: 'rows', bytes: bytes.subarray(at, at + rowsFrameBytes) };
      }
      copiedBytes += bytes.length;
      report(Math.min(copiedBytes / expectedBytes, 1));
    }
  }
}
