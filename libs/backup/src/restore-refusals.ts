import type pg from 'pg';
import type { EventStore } from '#event-store/event-store';
import { OperatorError } from '#database/errors';
import { serverName } from '#database/connections';
import type { Contents } from './backup-file.js';
import { appliedMigrations, type LiveTable } from './tables.js';

/** A running server would show half a log as the whole. */
export async function refuseRunningServers(client: pg.ClientBase): Promise<void> {
  const { rowCount } = await client.query(
    'SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = $1',
    [serverName],
  );
  if (rowCount)
    throw new OperatorError('A server is running on this installation. Stop it, and restore again.');
}

/** The `admin` that a first start makes is not data. Without a `store`, events are allowed. */
export async function refuseData(client: pg.ClientBase, store: EventStore | undefined): Promise<void> {
  const { rows } = await client.query<{ what: string }>(`
    SELECT 'accounts' AS what WHERE EXISTS (SELECT FROM accounts WHERE username <> 'admin')
    UNION ALL SELECT 'API keys' WHERE EXISTS (SELECT FROM api_keys)`);
  const held = rows.map(({ what }) => what);
  if (store && (await store.head()) !== null) held.unshift('events');
  if (held.length === 0) return;
  throw new OperatorError(
    `This installation is not empty: it holds ${held.join(' and ')}. Restore into a new data folder or new databases.`,
  );
}

/** An older backup fits: a column or table that it lacks keeps its default. */
export async function refuseNewerBackup(
  client: pg.ClientBase,
  { footplate, migrations, tables }: Contents,
  live: LiveTable[],
): Promise<void> {
  const known = await appliedMigrations(client);
  if (migrations.some((name) => !known.includes(name))) {
    throw new OperatorError(
      `The backup was made by a newer Footplate (${footplate}). Upgrade this one first.`,
    );
  }
  for (const { name, columns } of tables) {
    const here = live.find((table) => table.name === name);
    const missing = columns.find((column) => !here?.columns.includes(column));
    if (missing === undefined) continue;
    const what = here ? `the column ${name}.${missing}` : `the table ${name}`;
    throw new OperatorError(
      `The backup holds ${what}, which this database lacks. Create it, and restore again.`,
    );
  }
}
