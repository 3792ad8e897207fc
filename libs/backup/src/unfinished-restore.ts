import type pg from 'pg';
import { OperatorError } from '#database/errors';

/** The checksum of the backup whose restore has begun here and not ended. */
export async function unfinishedRestore(database: pg.Pool | pg.ClientBase): Promise<string | undefined> {
  const { rows } = await database.query<{ checksum: string }>('SELECT checksum FROM unfinished_restore');
  return rows[0]?.checksum;
}

/** Half a log could show a burnt locomotive as fit. */
export async function refuseUnfinishedRestore(pool: pg.Pool): Promise<void> {
  if ((await unfinishedRestore(pool)) === undefined) return;
  throw new OperatorError(
    'A restore into this installation has not finished. Run it again with the same file.',
  );
}
