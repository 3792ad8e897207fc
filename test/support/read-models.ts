import { query } from './database.js';

const tables = [
  'vehicles',
  'shifts',
  'occurrences',
  'occurrence_states',
  'event_index',
  'projector_checkpoint',
];

/** Every row of every read model, as text and in order. */
export async function dumpReadModels(databaseUrl: string) {
  const dumps = tables.map(async (table) => {
    const rows = await query(databaseUrl, `SELECT to_jsonb(t)::text AS row FROM ${table} t ORDER BY 1`);
    return [table, rows.map(({ row }) => row)];
  });
  return Object.fromEntries(await Promise.all(dumps));
}
