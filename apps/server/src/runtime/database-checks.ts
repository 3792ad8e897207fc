import pg from 'pg';
import { causeOf, OperatorError } from '#database/errors';

/** Refuses a database that will not do. It sets nothing and locks nothing, since it may be speaking to a pooler. */
export async function refuseUnfitDatabase(url: string): Promise<void> {
  const client = await connect(url);
  try {
    const { rows } = await client.query<{ version: string; encoding: string }>(
      "SELECT current_setting('server_version') AS version, current_setting('server_encoding') AS encoding",
    );
    const { version, encoding } = rows[0]!;
    if (parseInt(version, 10) < 15) {
      throw new OperatorError(`DATABASE_URL names PostgreSQL ${version}; Footplate needs 15 or newer.`);
    }
    if (encoding !== 'UTF8') {
      throw new OperatorError(
        `DATABASE_URL names a database in ${encoding}; create it with ENCODING 'UTF8'.`,
      );
    }
    await refuseSharedSessions(client, url);
    await refuseSecondLog(client);
  } finally {
    await client.end();
  }
}

async function connect(url: string): Promise<pg.Client> {
  try {
    const client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: 10_000,
      query_timeout: 30_000,
    });
    await client.on('error', () => undefined).connect();
    return client;
  } catch (error) {
    throw new OperatorError(`Cannot connect to PostgreSQL (DATABASE_URL): ${causeOf(error)}`);
  }
}

async function sessionOf(client: pg.Client): Promise<number> {
  return (await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0]!.pid;
}

/** Prepared statements, settings and locks belong to a session. A pooler in transaction mode hands that around. */
async function refuseSharedSessions(client: pg.Client, url: string): Promise<void> {
  const ours = await sessionOf(client);
  // A pooler makes up the process id that it greets a client with.
  if (ours === (client as pg.Client & { processID: number }).processID) return;
  const other = await connect(url);
  const isShared = async (): Promise<boolean> => {
    for (let tries = 0; tries < 10; tries++) {
      await other.query('BEGIN');
      const shared = (await sessionOf(other)) === ours || (await sessionOf(client)) !== ours;
      await other.query('COMMIT');
      if (shared) return true;
    }
    return false;
  };
  // In statement mode the pooler refuses BEGIN itself.
  const shared = await isShared()
    .catch((error: pg.DatabaseError) => error.code === '08P01' || Promise.reject(error))
    .finally(() => other.end());
  if (!shared) return;
  throw new OperatorError(
    'DATABASE_URL names a pooler that shares sessions, such as PgBouncer in transaction mode. Use pool_mode = session, or name PostgreSQL itself.',
  );
}

/** New tables go into the first schema of `search_path`, and there would hide the real log. */
async function refuseSecondLog(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{
    schema: string;
    ours: boolean;
    hidden: boolean;
    first: string | null;
    database: string;
  }>(`
    SELECT quote_ident(nspname) AS schema, nspname IS NOT DISTINCT FROM current_schema() AS ours,
      nspname = ANY (current_schemas(false)) AS hidden, current_schema() AS first, quote_ident(current_database()) AS database
    FROM pg_proc JOIN pg_namespace n ON n.oid = pronamespace WHERE proname = 'refuse_event_rewrite'`);
  const hasOwn = rows.some(({ ours }) => ours);
  const other = rows.find(({ ours, hidden }) => !ours && (hidden || !hasOwn));
  if (!other) return;
  throw new OperatorError(
    `This database has a Footplate log in the schema ${other.schema}, but search_path leads to ${other.first ?? 'no schema'}, which would be a second log. ` +
      `Name the right one alone: ALTER ROLE CURRENT_USER IN DATABASE ${other.database} SET search_path = ${other.schema}.`,
  );
}
