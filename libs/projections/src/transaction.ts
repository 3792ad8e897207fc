import type { DataSource, EntityManager } from 'typeorm';

/**
 * Runs the work in a transaction. `opening` begins it and may hold further statements, which saves
 * round trips; the work gets the rows of the last one.
 */
export async function inTransaction<Row, T>(
  dataSource: DataSource,
  opening: string,
  work: (db: EntityManager, rows: Row[]) => Promise<T>,
): Promise<T> {
  const runner = dataSource.createQueryRunner();
  try {
    const client = (await runner.connect()) as { query(sql: string): Promise<{ rows: Row[] }[]> };
    try {
      const result = await work(runner.manager, (await client.query(opening)).at(-1)!.rows);
      await client.query('COMMIT');
      return result;
    } catch (error) {
      await client.query('ROLLBACK').catch(() => undefined);
      throw error;
    }
  } finally {
    await runner.release();
  }
}
