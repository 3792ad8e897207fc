import type { EntityManager } from 'typeorm';

/** Inserts rows, or overwrites those with the same key, in one statement. TypeORM's `upsert` is several times slower. */
export async function saveRows<Row extends object>(
  db: EntityManager,
  model: new () => Row,
  rows: Row[],
  { allNew = false } = {},
): Promise<void> {
  if (rows.length === 0) return;
  const { tableName, columns, primaryColumns } = db.dataSource.getMetadata(model);
  const changes = columns
    .filter(({ isPrimary }) => !isPrimary)
    .map(({ databaseName }) => `${databaseName} = excluded.${databaseName}`);
  await db.query(
    `INSERT INTO ${tableName} SELECT * FROM json_populate_recordset(NULL::${tableName}, $1)
     ${allNew ? '' : `ON CONFLICT (${primaryColumns[0]!.databaseName}) DO UPDATE SET ${changes.join(', ')}`}`,
    [JSON.stringify(rows)],
  );
}
