import type pg from 'pg';

export type Sql = Pick<pg.Pool, 'query'>;

/**
 * Runs the work in a transaction. `opening` begins it and may hold further statements, which saves round trips;
 * the work gets the rows of the last one.
 */
export async function inTransaction<T, Row = unknown>(
  database: pg.Pool | pg.ClientBase,
  work: (client: pg.ClientBase, rows: Row[]) => Promise<T>,
  opening = 'BEGIN ISOLATION LEVEL READ COMMITTED',
): Promise<T> {
  const borrowed = 'totalCount' in database ? await database.connect() : undefined;
  const client = borrowed ?? (database as pg.ClientBase);
  let broken = false;
  // Without a listener, losing the connection between two queries would end the process.
  const markBroken = (): void => void (broken = true);
  client.on('error', markBroken);
  try {
    const result = await work(client, [await client.query(opening)].flat().at(-1)!.rows as Row[]);
    await client.query('COMMIT');
    return result;
  } catch (error) {
    await client.query('ROLLBACK').catch(markBroken);
    throw error;
  } finally {
    client.off('error', markBroken);
    borrowed?.release(broken);
  }
}
