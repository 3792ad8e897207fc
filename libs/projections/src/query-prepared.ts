import type { ClientBase, QueryResultRow } from 'pg';
import type { EntityManager } from 'typeorm';

/** For a statement that takes longer to plan than to run: each connection plans it once. TypeORM has no such call. */
export async function queryPrepared<Row extends QueryResultRow>(
  db: EntityManager,
  name: string,
  text: string,
  values: unknown[],
): Promise<Row[]> {
  const runner = db.queryRunner ?? db.dataSource.createQueryRunner();
  try {
    const client = (await runner.connect()) as ClientBase;
    return (await client.query<Row>({ name, text, values })).rows;
  } finally {
    if (runner !== db.queryRunner) await runner.release();
  }
}
