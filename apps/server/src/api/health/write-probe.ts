import type pg from 'pg';
import { codeOf } from '#database/errors';

const tempFileLimit = '53400';
const goodForMs = 1000;

/**
 * Rejects unless the database commits a write and has room to grow. The update fits into its page even on a full
 * disk, so the series is made to spill into a temporary file, which leaves nothing behind.
 */
export function writeProbe(pool: pg.Pool): () => Promise<void> {
  let passedAt = -Infinity;
  return async () => {
    if (performance.now() < passedAt + goodForMs) return void (await pool.query('SELECT'));
    await Promise.all([
      pool.query('UPDATE write_probe SET probed_at = now()'),
      pool
        .query(
          `SET LOCAL work_mem = 64; SET LOCAL temp_tablespaces = ''; SELECT count(*) FROM generate_series(1, 5000)`,
        )
        .catch((error: unknown) => (codeOf(error) === tempFileLimit ? null : Promise.reject(error))),
    ]);
    passedAt = performance.now();
  };
}
