import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Frame, Table } from './format.js';
import { listOf, withColumns, type LiveTable } from './tables.js';

/**
 * Replaces the rows of the backup's tables, inside the caller's transaction, and gives the frames that follow
 * them. What it replaces is what a first start makes by itself, such as the first admin.
 */
export async function restoreTables(
  client: pg.ClientBase,
  live: LiveTable[],
  saved: Table[],
  frames: AsyncGenerator<Frame>,
): Promise<AsyncIterable<Frame>> {
  let frame: Frame | undefined;
  const advance = async (): Promise<Frame | undefined> => (frame = (await frames.next()).value as Frame);
  async function* rows(): AsyncGenerator<Buffer> {
    for (let next = await advance(); next?.kind === 'rows'; next = await advance()) yield next.bytes;
  }

  const resumeTriggers = await pauseTriggers(client, live);
  if (saved.length > 0) await client.query(`TRUNCATE ${listOf(saved)} CASCADE`);
  await advance();
  while (frame && frame.kind !== 'event' && frame.kind !== 'end') {
    if (frame.kind !== 'table') await advance();
    else await pipeline(rows(), client.query(copyFrom(`COPY ${withColumns(frame)} FROM STDIN`)));
  }
  await client.query('SET CONSTRAINTS ALL IMMEDIATE');
  await resumeTriggers();
  for (const table of live) await continueSequences(client, table);

  return (async function* () {
    if (frame) yield frame;
    yield* frames;
  })();
}

/** Triggers forbid emptying some tables. Each comes back in the mode that it had. */
async function pauseTriggers(client: pg.ClientBase, tables: Table[]): Promise<() => Promise<unknown>> {
  const { rows } = await client.query<{ off: string; on: string }>(
    `SELECT format('ALTER TABLE %s DISABLE TRIGGER %I;', tgrelid::regclass, tgname) AS off,
       format('ALTER TABLE %s ENABLE %s TRIGGER %I;', tgrelid::regclass,
         CASE tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, tgname) AS on
     FROM pg_trigger WHERE NOT tgisinternal AND tgenabled <> 'D' AND tgrelid = ANY ($1::regclass[])`,
    [tables.map((table) => listOf([table]))],
  );
  await client.query(rows.map(({ off }) => off).join(''));
  return () => client.query(rows.map(({ on }) => on).join(''));
}

async function continueSequences(client: pg.ClientBase, table: LiveTable): Promise<void> {
  for (const column of table.numbered) {
    await client.query(
      `SELECT setval(pg_get_serial_sequence($1, $2), max(${pg.escapeIdentifier(column)})) FROM ${listOf([table])}`,
      [listOf([table]), column],
    );
  }
}
