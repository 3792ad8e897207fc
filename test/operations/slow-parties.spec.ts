import { once } from 'node:events';
import { request } from 'node:http';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import pg from 'pg';
import { fleetHeader, madeUpNumber, send } from '../spreadsheets/importing.js';
import type { Client } from '../support/client.js';
import { runCommand, scratchFolder, startCommand } from '../support/command.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { expectOneLine } from '../support/one-line.js';
import { entries, record, registerVehicle, statusOf } from '../support/railway.js';
import { freshDatabases, startServer, type TestServer } from '../support/server.js';

let server: TestServer;
let depot: Client;
let stalled: Promise<unknown[]>;
beforeAll(async () => {
  server = await startServer();
  depot = await server.as('depot');
  // It takes half a minute to be dropped, which passes during the other tests.
  const headers = {
    authorization: `Bearer ${depot.token}`,
    'content-type': 'text/csv',
    'content-length': 9000,
    expect: '100-continue',
  };
  const upload = request(`${server.url}/api/v1/imports/vehicles`, { method: 'POST', headers }).on(
    'error',
    () => undefined,
  );
  stalled = once(upload, 'response');
  upload.flushHeaders();
  await once(upload, 'continue');
  upload.write(`${fleetHeader}\n${madeUpNumber(700_001)};120;;;;\n`);
});
afterAll(() => server.stop());

test('nobody waits on an upload that has gone silent', async () => {
  await statusOf(depot, madeUpNumber(700_001));
  const preview = send(depot, 'vehicles', [fleetHeader, `${madeUpNumber(700_002)};120;;;;`], {
    dryRun: true,
  });
  expect(await Promise.race([preview, stalled])).toMatchObject({ status: 200, body: { imported: 1 } });
});

describe('while another client leaves a transaction open', () => {
  const clients: pg.Client[] = [];
  afterEach(() => Promise.all(clients.splice(0).map((client) => client.end())));

  async function leaveOpen(sql: string, url = server.env.DATABASE_URL) {
    const client = new pg.Client({ connectionString: url, application_name: 'a reporting tool' });
    clients.push(client);
    await client.connect();
    await client.query(`BEGIN; ${sql}`);
    return client;
  }
  const waiting = (url = server.env.DATABASE_URL!) =>
    query(
      url,
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'footplate' AND wait_event_type = 'Lock'",
    );
  const untilItWaits = (url?: string) => eventually(async () => expect(await waiting(url)).toHaveLength(1));

  test('a rebuild holds nobody up, and at last names it', async () => {
    const vehicle = await registerVehicle(depot);
    const { processID } = await leaveOpen('SELECT count(*) FROM occurrences');
    const rebuilding = server.run(['rebuild']);
    await untilItWaits();
    await record(depot, entries.fire(vehicle.slice(5, 11)));
    expect((await statusOf(depot, vehicle)).limits.fitness).toBe('unfit');
    expectOneLine(
      await rebuilding,
      new RegExp(`s: process ${processID} \\(.*a reporting tool.*idle in transaction.*holds occurrences`),
    );
    expect((await statusOf(depot, vehicle)).limits.fitness).toBe('unfit');
  });

  test('a rebuild goes through once that has ended', async () => {
    const client = await leaveOpen('SELECT count(*) FROM occurrences');
    const rebuilding = server.run(['rebuild']);
    await untilItWaits();
    await eventually(async () => expect(await waiting()).toEqual([]));
    await client.query('COMMIT');
    expect(await rebuilding).toMatchObject({ status: 0, stderr: '' });
  });

  test('so does a restore', async () => {
    const [backup, env] = [path.join(scratchFolder(), 'backup'), await freshDatabases()];
    expect((await server.run(['backup', backup])).status).toBe(0);
    await runCommand(['user', 'list'], env);
    const client = await leaveOpen('SELECT count(*) FROM accounts', env.DATABASE_URL);
    const restoring = runCommand(['restore', backup], env);
    await untilItWaits(env.DATABASE_URL);
    await eventually(async () => expect(await waiting(env.DATABASE_URL)).toEqual([]));
    await client.query('COMMIT');
    expect(await restoring).toMatchObject({ status: 0, stderr: '' });
  });

  test('and a migration', async () => {
    const env = await freshDatabases();
    await runCommand(['user', 'list'], env);
    await query(
      env.DATABASE_URL!,
      "DROP TABLE notification_targets; DELETE FROM migrations WHERE name LIKE 'HeldTargets%'",
    );
    const client = await leaveOpen('LOCK migrations IN SHARE MODE', env.DATABASE_URL);
    const migrating = runCommand(['user', 'list'], env);
    await untilItWaits(env.DATABASE_URL);
    await eventually(async () => expect(await waiting(env.DATABASE_URL)).toEqual([]));
    await client.query('COMMIT');
    expect(await migrating).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/^USERNAME/),
    });
  });

  test.each([
    ['SIGINT', ['rebuild'], 'SELECT count(*) FROM occurrences'],
    ['SIGINT', ['user', 'add', 'late', '--roles', 'depot', '--generate'], 'LOCK accounts IN SHARE MODE'],
    ['SIGKILL', ['user', 'add', 'late', '--roles', 'depot', '--generate'], 'LOCK accounts IN SHARE MODE'],
  ])('%s to %j leaves no statement queued', async (signal, args, sql) => {
    await leaveOpen(sql);
    const { child, ended } = startCommand(args, server.env);
    await untilItWaits();
    child.kill(signal);
    expect((await ended).stderr).toBe(signal === 'SIGINT' ? 'error: Stopped by SIGINT.\n' : '');
    await eventually(async () => expect(await waiting()).toEqual([]));
  });
});

test('the silent upload is dropped, and nothing of it is written', async () => {
  const [answer] = await stalled;
  expect(await json(answer)).toMatchObject({ status: 408, code: 'upload-stalled' });
  expect(answer.headers.connection).toBe('close');
  expect((await statusOf(depot, madeUpNumber(700_001))).registered).toBe(false);
});
