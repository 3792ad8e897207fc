import { randomUUID } from 'node:crypto';
import pg from 'pg';

/** The URL of a new, empty database on the test run's PostgreSQL. `clauses` go to CREATE DATABASE. */
export async function createDatabase(clauses = ''): Promise<string> {
  const url = new URL(process.env.FOOTPLATE_TEST_POSTGRES!);
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query(url.href, `CREATE DATABASE ${name} ${clauses}`);
  url.pathname = name;
  return url.href;
}

/** Runs one statement on a connection of its own, and gives its rows. */
export async function query(url: string, sql: string, values?: unknown[]) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}
