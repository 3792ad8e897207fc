import pg from 'pg';
import type { DataSource } from 'typeorm';
import type { Table } from './format.js';

/**
 * Every other table is backed up, so that a new one cannot be forgotten. A migration leaves its table out
 * with `COMMENT ON TABLE … IS 'not backed up'`. Events go through the store, whichever that is.
 */
const leftOut = /^(events|migrations|sessions|sign_in_.*)$/;

export interface LiveTable extends Table {
  sizeOnDisk: number;
  refersTo: string[];
  /** Columns that take their values from a sequence. */
  numbered: string[];
}

/** The tables that cannot be rebuilt, each after those that it refers to. */
export async function irreplaceableTables(
  client: pg.ClientBase,
  dataSource: DataSource,
): Promise<LiveTable[]> {
  const { rows } = await client.query<LiveTable>(`
    SELECT relname AS name, pg_table_size(t.oid)::float8 AS "sizeOnDisk", columns, numbered,
      ARRAY(SELECT p.relname::text FROM pg_constraint JOIN pg_class p ON p.oid = confrelid
            WHERE conrelid = t.oid AND confrelid <> t.oid) AS "refersTo"
    FROM pg_class t, LATERAL (
      SELECT array_agg(attname::text ORDER BY attnum) AS columns,
        coalesce(array_agg(attname::text)
          FILTER (WHERE pg_get_serial_sequence(t.oid::regclass::text, attname) IS NOT NULL), '{}') AS numbered
      FROM pg_attribute WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    ) described
    WHERE relkind = 'r' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
      AND obj_description(t.oid, 'pg_class') IS DISTINCT FROM 'not backed up'
      AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = t.oid AND deptype = 'e')
    ORDER BY relname`);
  const readModels = new Set(dataSource.entityMetadatas.map(({ tableName }) => tableName));
  return parentsFirst(rows.filter(({ name }) => !leftOut.test(name) && !readModels.has(name)));
}

function parentsFirst(tables: LiveTable[]): LiveTable[] {
  if (tables.length === 0) return [];
  const free = tables.filter(({ refersTo }) => !tables.some(({ name }) => refersTo.includes(name)));
  if (free.length === 0) throw new Error(`The foreign keys of ${listOf(tables)} form a circle`);
  return [...free, ...parentsFirst(tables.filter((table) => !free.includes(table)))];
}

export function listOf(tables: Table[]): string {
  return tables.map(({ name }) => pg.escapeIdentifier(name)).join(', ');
}

export function withColumns({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}

export async function appliedMigrations(client: pg.ClientBase): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>('SELECT name FROM migrations ORDER BY name');
  return rows.map(({ name }) => name);
}
