import { query } from './database.js';

/** What the live streams go by (which batch last changed a state, and that one is gone) hangs on the batches, not on the log. */
const sourceOf = (table: string) =>
  table === 'train_states_now' ? `(SELECT key, state, listed_until FROM ${table} WHERE state <> '')` : table;

/** Every row of every read model, as text. */
export async function readModelRows(databaseUrl: string): Promise<Set<string>> {
  const { getMetadataArgsStorage } = await import('typeorm');
  const { readModels } = await import('#projections/read-models');
  const selects = getMetadataArgsStorage()
    .filterTables(readModels)
    .map(({ name }) => `SELECT '${name} ' || row_to_json(t)::text AS row FROM ${sourceOf(name)} t`);
  return new Set((await query(databaseUrl, selects.join(' UNION ALL '))).map(({ row }) => row));
}
