import type pg from 'pg';
import { Mistake } from '../cli/mistake.js';

/** A forgotten or a stray EVENTSTORE_URL would start a second, empty log beside the real one. */
export async function refuseOtherStore(pool: pg.Pool, onEventStoreDb: boolean): Promise<void> {
  const holdsRows = async (table: string): Promise<boolean> =>
    (await pool.query(`SELECT FROM ${table} LIMIT 1`)).rowCount === 1;

  if (onEventStoreDb && (await holdsRows('events'))) {
    throw new Mistake(
      'EVENTSTORE_URL is set, but the events of this database are in PostgreSQL. Unset it, or move them with backup and restore.',
    );
  }
  if (!onEventStoreDb && (await holdsRows('events_elsewhere'))) {
    throw new Mistake('The events of this database are in EventStoreDB. Set EVENTSTORE_URL.');
  }
}

export async function rememberEventStoreDb(pool: pg.Pool): Promise<void> {
  await pool.query("INSERT INTO events_elsewhere VALUES ('eventstoredb') ON CONFLICT DO NOTHING");
}
