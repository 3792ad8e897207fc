import type pg from 'pg';
import { OperatorError } from '#database/errors';
import { withStrongLock } from '#database/strong-lock';
import { inTransaction } from '#database/transaction';
import type { EventStore, NewEvent } from '#event-store/event-store';
import { forgetWatching } from '#notifications/watch-cursor';
import type { BackupFile, Contents } from './backup-file.js';
import { eventsUpTo } from './events-up-to.js';
import type { Frame } from './format.js';
import { writeKeys } from './keys.js';
import { refuseData, refuseNewerBackup, refuseRunningServers } from './restore-refusals.js';
import { restoreTables } from './restore-tables.js';
import type { Report, Site } from './site.js';
import { irreplaceableTables } from './tables.js';
import { unfinishedRestore } from './unfinished-restore.js';

const batch = { events: 1000, bytes: 4 * 2 ** 20 };

export interface RestoreOptions {
  /** The event store has outlived the rest, and its log begins with the backup's events. */
  keepEvents?: boolean;
}

/**
 * Fills an empty installation from a checked backup. The tables go in with one transaction, which also marks
 * the installation as half restored; nothing but this same restore opens it until all the events are in too.
 */
export async function restore(
  { pool, store, dataSource, keysDir }: Site,
  file: BackupFile,
  contents: Contents,
  { keepEvents }: RestoreOptions,
  report: Report,
): Promise<void> {
  const client = await pool.connect();
  try {
    await takeTurn(client);
    await refuseRunningServers(client);
    const tables = await irreplaceableTables(client, dataSource);
    await refuseNewerBackup(client, contents, tables);

    const begun = await unfinishedRestore(client);
    if (begun === undefined) await refuseData(client, keepEvents ? undefined : store);
    else if (begun !== contents.checksum) {
      throw new OperatorError(
        'The restore of another file has begun here. Finish that, or use empty databases.',
      );
    }
    const alreadyStored = await countStoredEvents(store, file, report);

    const fillTables = async (): Promise<AsyncIterable<Frame>> => {
      await client.query('INSERT INTO unfinished_restore VALUES ($1) ON CONFLICT DO NOTHING', [
        contents.checksum,
      ]);
      const rest = await restoreTables(client, tables, contents.tables, file.frames(report));
      // A first start may have begun to watch the empty log, and would take the restored events for news.
      await forgetWatching(client);
      return rest;
    };
    const rest = await withStrongLock(
      async (sql) => (await client.query<object>(sql)).rows,
      (ms) => inTransaction(client, fillTables, `BEGIN; SET LOCAL lock_timeout = ${ms}`),
    );
    // A server that started before the mark was there has not seen it.
    await refuseRunningServers(client);

    await writeKeys(keysDir, contents.keys);
    await appendEvents(store, rest, alreadyStored);
    await client.query('DELETE FROM unfinished_restore');
  } finally {
    client.release(true);
  }
}

async function takeTurn(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query<{ got: boolean }>(
    "SELECT pg_try_advisory_lock(hashtext('footplate: restoring')) AS got",
  );
  if (!rows[0]?.got) throw new OperatorError('Another restore into this installation is running.');
}

/** How many of the backup's events the store holds already. They must be its first, byte for byte. */
async function countStoredEvents(store: EventStore, file: BackupFile, report: Report): Promise<number> {
  const head = await store.head();
  if (head === null) return 0;
  const stored = eventsUpTo(store, head);
  let alreadyStored = 0;
  for await (const frame of file.frames(report)) {
    if (frame.kind !== 'event') continue;
    const next = await stored.next();
    if (next.done) break;
    if (!next.value.bytes.equals(frame.bytes)) {
      throw new OperatorError(
        `The store holds another log: its event number ${alreadyStored + 1} is not the backup's.`,
      );
    }
    alreadyStored++;
  }
  return alreadyStored;
}

async function appendEvents(
  store: EventStore,
  frames: AsyncIterable<Frame>,
  alreadyStored: number,
): Promise<void> {
  const waiting: NewEvent[] = [];
  let bytes = 0;
  let seen = 0;
  for await (const frame of frames) {
    if (frame.kind !== 'event' || ++seen <= alreadyStored) continue;
    waiting.push(frame);
    bytes += frame.bytes.length;
    if (waiting.length < batch.events && bytes < batch.bytes) continue;
    await store.appendInOrder(waiting.splice(0));
    bytes = 0;
  }
  if (waiting.length > 0) await store.appendInOrder(waiting);
}
