import path from 'node:path';
import type pg from 'pg';
import { causeOf, OperatorError } from '#database/errors';
import type { EventStore } from '#event-store/event-store';
import { HeadMarks } from '#event-store/head-marks';
import { PostgresStore } from '#event-store/postgres/postgres-store';
import { LossWatch } from '#logbook/loss/loss-watch';
import type { Environment } from './environment.js';
import type { Startup } from './startup.js';

/** A forgotten or a stray EVENTSTORE_URL would start a second, empty log beside the real one. */
async function refuseOtherStore(pool: pg.Pool, onEventStoreDb: boolean): Promise<void> {
  const holdsRows = async (table: string): Promise<boolean> =>
    (await pool.query(`SELECT FROM ${table} LIMIT 1`)).rowCount === 1;

  if (onEventStoreDb && (await holdsRows('events'))) {
    throw new OperatorError(
      'EVENTSTORE_URL is set, but the events of this database are in PostgreSQL. Unset it, or move them with backup and restore.',
    );
  }
  if (!onEventStoreDb && (await holdsRows('events_elsewhere'))) {
    throw new OperatorError('The events of this database are in EventStoreDB. Set EVENTSTORE_URL.');
  }
}

/** The log, behind the watch that marks its head. */
export async function openWatchedLog(startup: Startup, pool: pg.Pool): Promise<LossWatch> {
  const { environment, purpose } = startup;
  const marks = await headMarksOf(environment, pool);
  const lossWatch = new LossWatch(
    await openStore(environment, pool),
    marks,
    purpose !== 'read' && purpose !== 'restore',
  );
  startup.onClose(() => lossWatch.sync());
  startup.onClose(() => lossWatch.store.close());
  if (environment.eventStoreUrl)
    await pool.query("INSERT INTO events_elsewhere VALUES ('eventstoredb') ON CONFLICT DO NOTHING");
  return lossWatch;
}

/** Beside the key, which they keep from signing a second history. A keys folder may be mounted read-only. */
async function headMarksOf({ keysDir, dataDir }: Environment, pool: pg.Pool): Promise<HeadMarks> {
  const { rows } = await pool.query<{ id: string }>('SELECT id FROM log_identity');
  const log = encodeURIComponent(rows[0]!.id);
  return new HeadMarks([keysDir, dataDir].map((folder) => path.join(folder, 'acknowledged', `log-${log}`)));
}

async function openStore({ eventStoreUrl }: Environment, pool: pg.Pool): Promise<EventStore> {
  await refuseOtherStore(pool, eventStoreUrl !== undefined);
  if (eventStoreUrl === undefined) return new PostgresStore(pool, { placing: true });
  const { openEventStoreDb } = await import('#event-store/eventstoredb/eventstoredb-store');
  try {
    return await openEventStoreDb(eventStoreUrl);
  } catch (error) {
    throw new OperatorError(`Cannot use EventStoreDB (EVENTSTORE_URL): ${causeOf(error)}`);
  }
}
