import { setMaxListeners } from 'node:events';
import type { Socket } from 'node:net';
import type pg from 'pg';

/** How a server's connections show in pg_stat_activity. */
export const serverName = 'footplate serve';

/** Time for a stopped command to end by itself, between two batches. */
const graceMs = 500;
const readOnlyTransaction = '25006';

export interface Timeouts {
  /** How long a server's query may go unanswered. Without it, as for a migration, it may take any time. */
  silenceMs?: number;
  /** Closes the connections, upon which PostgreSQL cancels their queries. */
  stop?: AbortSignal;
}

/**
 * Pool options under which a database that is away or silent gives an error soon, and not a hang.
 */
export function poolOptions(url: string, { silenceMs, stop }: Timeouts = {}): pg.PoolConfig {
  return {
    connectionString: url,
    max: 10,
    connectionTimeoutMillis: silenceMs === undefined ? 10_000 : 3000,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- pg-pool awaits it; its types do not say so
    onConnect: (client) => prepareSession(client as pg.Client, { silenceMs, stop }),
  };
}

async function prepareSession(client: pg.Client, { silenceMs, stop }: Timeouts): Promise<void> {
  // A connection lost between two queries would otherwise end the process. Its next query fails instead.
  client.on('error', () => undefined);
  if (silenceMs !== undefined) dropWhenSilent(client, silenceMs);
  if (stop) endOn(stop, client);
  dropWhenReadOnly(client);

  // An acknowledged entry must be on disk. Stronger settings, such as remote_apply, stay as they are.
  // The keep-alives free the locks of a server whose machine has vanished, within 7 s.
  // pg reads no other style of date, and an append must see what was committed while it waited for its lock.
  // The query of a client that has gone must not stay queued for a lock. A PostgreSQL on Windows cannot tell.
  // The name is set here because one in the URL would overrule the pool's, and a restore goes by it.
  await client.query(`
    SET application_name = '${silenceMs === undefined ? 'footplate' : serverName}';
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';
    SET tcp_keepalives_idle = 4; SET tcp_keepalives_interval = 1; SET tcp_keepalives_count = 3;
    SET DateStyle = ISO; SET default_transaction_isolation = 'read committed';
    SET tcp_user_timeout = 7000; SET jit = off;
    DO $$ BEGIN SET client_connection_check_interval = 250; EXCEPTION WHEN invalid_parameter_value THEN END $$;
    SET statement_timeout = ${silenceMs === undefined ? 0 : 2 * silenceMs};
    SET idle_in_transaction_session_timeout = ${silenceMs === undefined ? 0 : 8000}`);
}

/** A session that began read-only stays so after the database has ceased to be. */
function dropWhenReadOnly(client: pg.Client): void {
  client.connection.on('errorMessage', ({ code }: pg.DatabaseError) => {
    if (code === readOnlyTransaction) client.connection.once('readyForQuery', () => void client.end());
  });
}

function endOn(stop: AbortSignal, client: pg.Client): void {
  stop.throwIfAborted();
  setMaxListeners(0, stop);
  const end = (): void => void setTimeout(() => void client.end(), graceMs).unref();
  stop.addEventListener('abort', end);
  client.once('end', () => stop.removeEventListener('abort', end));
}

/** pg's own `query_timeout` would hand the connection, its query still running, to the next request. */
function dropWhenSilent(client: pg.Client, silenceMs: number): void {
  const socket = client.connection.stream as Socket;
  const awaitsAnswer = (): boolean => !(client as pg.Client & { readyForQuery: boolean }).readyForQuery;
  socket.setTimeout(silenceMs).on('timeout', () => {
    if (!awaitsAnswer()) return;
    // If it was this process that stalled, the answer is waiting to be read.
    const readSoFar = socket.bytesRead;
    setImmediate(() => {
      if (socket.bytesRead > readSoFar) return;
      const silence = new Error(`The database gave no answer for ${silenceMs} ms`);
      socket.destroy(Object.assign(silence, { code: 'ETIMEDOUT' }));
    });
  });
}
