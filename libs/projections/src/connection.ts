import type { ClientBase, QueryResultRow } from 'pg';
import type { DataSource, EntityManager } from 'typeorm';
import { inTransaction } from '#database/transaction';

/** Lends one connection, as TypeORM sees it and as pg does. */
async function withConnection<T>(
  dataSource: DataSource,
  work: (db: EntityManager, client: ClientBase) => Promise<T>,
): Promise<T> {
  const runner = dataSource.createQueryRunner();
  try {
    return await work(runner.manager, (await runner.connect()) as ClientBase);
  } finally {
    await runner.release();
  }
}

/** `inTransaction`, for work that goes through TypeORM. */
export const onReadModels = <Row, T>(
  dataSource: DataSource,
  opening: string,
  work: (db: EntityManager, rows: Row[]) => Promise<T>,
): Promise<T> =>
  withConnection(dataSource, (db, client) =>
    inTransaction<T, Row>(client, (_, rows) => work(db, rows), opening),
  );

/** For a statement that takes longer to plan than to run: each connection plans it once. TypeORM has no such call. */
export async function queryPrepared<Row extends QueryResultRow>(
  db: EntityManager,
  name: string,
  text: string,
  values: unknown[],
): Promise<Row[]> {
  if (!db.queryRunner)
    return withConnection(db.dataSource, (lent) => queryPrepared<Row>(lent, name, text, values));
  const client = (await db.queryRunner.connect()) as ClientBase;
  return (await client.query<Row>({ name, text, values })).rows;
}
