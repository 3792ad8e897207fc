import { query } from './database.js';

/** Every row of every read model, as text. */
export async function readModelRows(databaseUrl: string): Promise<Set<string>> {
  const { getMetadataArgsStorage } = await import('typeorm');
  const { readModels } = await import('#projections/read-models');
  const selects = getMetadataArgsStorage()
    .filterTables(readModels)
    .map(({ name }) => `SELECT '${name} ' || row_to_json(t)::text AS row FROM ${name} t`);
  return new Set((await query(databaseUrl, selects.join(' UNION ALL '))).map(({ row }) => row));
}
