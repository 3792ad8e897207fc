import { setTimeout as pause } from 'node:timers/promises';

const lockNotAvailable = '55P03';
const briefMs = 200;
/** Autovacuum gives way only to somebody who has waited a second, so every fifth try waits this long. */
const pastAutovacuumMs = 1200;
const restMs = 400;

/** Another session kept a lock for as long as we tried. The message names it. */
export class Blocked extends Error {}

interface Holder {
  transaction: string;
  description: string;
}

const holders = `
  SELECT l.virtualtransaction AS transaction,
    format('process %s (%s) holds %s', l.pid,
      concat_ws(', ', 'user ' || a.usename, nullif(a.application_name, ''), 'from ' || host(a.client_addr), a.state,
        'since ' || to_char(a.xact_start AT TIME ZONE 'UTC', 'YYYY-MM-DD HH24:MI:SS "UTC"')),
      string_agg(DISTINCT coalesce(c.relname, 'an advisory lock'), ', ')) AS description
  FROM pg_locks l JOIN pg_stat_activity a USING (pid) LEFT JOIN pg_class c ON c.oid = l.relation
  WHERE l.granted AND l.pid <> pg_backend_pid() AND a.datname = current_database()
    AND (c.relkind = 'r' AND pg_table_is_visible(c.oid) AND c.relnamespace <> 'pg_catalog'::regnamespace
      OR l.locktype = 'advisory' AND a.state <> 'idle')
  GROUP BY l.virtualtransaction, l.pid, a.usename, a.application_name, a.client_addr, a.state, a.xact_start
  ORDER BY bool_or(c.oid IS NOT NULL) DESC, a.xact_start`;

/**
 * Runs a transaction that takes a strong lock. Everybody else queues behind a statement that waits for one, so
 * `attempt` must set `lock_timeout` as it is told, and roll back if it fails. It is then tried again.
 */
export async function withStrongLock<T>(
  query: (sql: string) => Promise<object[]>,
  attempt: (lockTimeoutMs: number) => Promise<T>,
  timeoutSeconds = 20,
): Promise<T> {
  const giveUpAt = Date.now() + timeoutSeconds * 1000;
  let before: Holder[] = [];
  for (let tries = 1; ; tries++) {
    try {
      return await attempt(tries % 5 === 0 ? pastAutovacuumMs : briefMs);
    } catch (error) {
      if ((error as { code?: string }).code !== lockNotAvailable) throw error;
    }
    const now = (await query(holders)) as Holder[];
    if (Date.now() > giveUpAt) throw blocked(before, now, timeoutSeconds);
    before = now;
    await pause(restMs);
  }
}

/** Those who were there at the try before are in the way; the others are passing through. */
function blocked(before: Holder[], now: Holder[], seconds: number): Blocked {
  const lasting = now.filter(({ transaction }) => before.some((one) => one.transaction === transaction));
  const named = (lasting.length > 0 ? lasting : now).slice(0, 3).map(({ description }) => description);
  return new Blocked(
    `The tables were kept busy for ${seconds} s: ${named.join('; ') || 'by one short transaction after another'}. ` +
      'Let that end, or end it with SELECT pg_terminate_backend(PROCESS), and try again.',
  );
}
