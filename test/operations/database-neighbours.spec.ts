import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { bodyOf } from '../support/client.js';
import { runCommand, scratchFolder } from '../support/command.js';
import { createDatabase, query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { expectOneLine } from '../support/one-line.js';
import { entries, record, registerVehicle, statusOf } from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

async function start(env) {
  const server = await startServer({ env });
  cleanUps.push(() => server.stop());
  return server;
}
const readiness = (server: TestServer, status: number) =>
  eventually(async () => bodyOf(await server.anonymous.get('/readyz'), status));
const nameOf = (url: string) => new URL(url).pathname.slice(1);

describe('/readyz is 503 while nothing can be recorded', () => {
  test('in a read-only database, before anybody has tried; reads go on', async () => {
    const DATABASE_URL = await createDatabase();
    const server = await start({ DATABASE_URL });
    const depot = await server.as('depot');
    const vehicle = await registerVehicle(depot);
    await statusOf(depot, vehicle);
    const admin = (sql: string) => query(process.env.FOOTPLATE_TEST_POSTGRES!, sql);
    await admin(`ALTER DATABASE ${nameOf(DATABASE_URL)} SET default_transaction_read_only = on`);
    await admin(
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${nameOf(DATABASE_URL)}'`,
    );
    await eventually(() => statusOf(depot, vehicle));
    await readiness(server, 503);

    await admin(`ALTER DATABASE ${nameOf(DATABASE_URL)} RESET default_transaction_read_only`);
    await readiness(server, 200);
    await eventually(() => record(depot, entries.fire(vehicle)));
    expect((await eventually(() => statusOf(depot, vehicle))).limits.fitness).toBe('unfit');
  });

  test('once appends alone have begun to fail', async () => {
    const DATABASE_URL = await createDatabase();
    const server = await start({ DATABASE_URL });
    const depot = await server.as('depot');
    await query(DATABASE_URL, 'ALTER TABLE events ADD CONSTRAINT no_room CHECK (false)');
    bodyOf(await depot.post('/occurrences', entries.fire('915504310011')), 503);
    bodyOf(await server.anonymous.get('/readyz'), 503);
    await query(DATABASE_URL, 'ALTER TABLE events DROP CONSTRAINT no_room');
    bodyOf(await server.anonymous.get('/readyz'), 200);
    expect(await query(DATABASE_URL, 'SELECT FROM events')).toEqual([]);
  });

  const mayMount = spawnSync('unshare', ['--mount', 'mount', '-t', 'tmpfs', 'tmpfs', tmpdir()]).status === 0;
  (mayMount ? test : test.skip)('on a disk that is full', async () => {
    const disk = scratchFolder();
    execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=100m', 'tmpfs', disk]);
    cleanUps.push(() => execFileSync('umount', ['--lazy', disk]));
    const server = await start({ FOOTPLATE_DATA_DIR: disk });
    const depot = await server.as('depot');
    const vehicle = await registerVehicle(depot);
    const filler = path.join(disk, 'filler');
    expect(() => writeFileSync(filler, Buffer.alloc(100 << 20, 1))).toThrow('ENOSPC');
    await readiness(server, 503);
    const fire = entries.fire(vehicle, { id: randomUUID(), description: 'Ég. '.repeat(4000) });
    bodyOf(await depot.post('/occurrences', fire), 503);

    rmSync(filler);
    await readiness(server, 200);
    await record(depot, fire);
    expect((await eventually(() => statusOf(depot, vehicle))).limits.fitness).toBe('unfit');
  });
});

describe('a second log is refused', () => {
  let env;
  beforeEach(async () => {
    env = { DATABASE_URL: await createDatabase() };
    expect((await runCommand(['user', 'add', 'first', '--roles', 'depot', '--generate'], env)).status).toBe(
      0,
    );
  });
  const logs = () => query(env.DATABASE_URL, "SELECT schemaname FROM pg_tables WHERE tablename = 'events'");

  test.each([
    ['a new schema named after the user', () => 'CREATE SCHEMA AUTHORIZATION CURRENT_USER'],
    [
      'a changed search_path',
      () => `CREATE SCHEMA reports; ALTER DATABASE ${nameOf(env.DATABASE_URL)} SET search_path = reports`,
    ],
  ])('after %s, and the remedy that it names works', async (_, change) => {
    await query(env.DATABASE_URL, change());
    const refused = await runCommand(['serve'], { ...env, PORT: '0' });
    expectOneLine(refused, /log in the schema public.*second log/);
    expect(await logs()).toEqual([{ schemaname: 'public' }]);
    await query(env.DATABASE_URL, /ALTER ROLE.*(?=\.$)/m.exec(refused.stderr)![0]);
    expect((await runCommand(['user', 'list'], env)).stdout).toContain('first');
  });
});

const pgbouncer = ['pgbouncer', '/usr/sbin/pgbouncer'].find(
  (name) => spawnSync(name, ['--version']).status === 0,
);

(pgbouncer ? describe : describe.skip)('behind PgBouncer', () => {
  async function pooled(settings: string) {
    const url = new URL(await createDatabase());
    const placeholder = createServer().listen(0, '127.0.0.1');
    await once(placeholder, 'listening');
    const { port } = placeholder.address() as AddressInfo;
    await once(placeholder.close(), 'close');
    const folder = mkdtempSync(path.join(tmpdir(), 'footplate-pooler-'));
    chmodSync(folder, 0o755);
    const file = path.join(folder, 'pgbouncer.ini');
    const database = `host=${url.hostname} port=${url.port} user=${url.username} password=${url.password}`;
    const own = `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = any\n${settings}`;
    writeFileSync(file, `[databases]\n* = ${database}\n[pgbouncer]\n${own}\n`);
    chmodSync(file, 0o644);
    const child = spawn(pgbouncer!, [...(process.getuid?.() === 0 ? ['--user=nobody'] : []), file], {
      stdio: 'ignore',
    });
    cleanUps.push(() => [child.kill('SIGKILL'), rmSync(folder, { recursive: true })]);
    const DATABASE_URL = Object.assign(new URL(url), { port }).href;
    // Several idle sessions, as a pooler in use has.
    await eventually(() => Promise.all([1, 2, 3].map(() => query(DATABASE_URL, 'SELECT pg_sleep(0.1)'))));
    return { DATABASE_URL, direct: url.href };
  }

  test.each([
    'pool_mode = transaction',
    'pool_mode = transaction\nserver_round_robin = 1',
    'pool_mode = transaction\ndefault_pool_size = 1',
    'pool_mode = statement',
  ])('%j is refused before anything is made', async (settings) => {
    const { DATABASE_URL, direct } = await pooled(settings);
    expectOneLine(await runCommand(['serve'], { DATABASE_URL, PORT: '0' }), /pool_mode = session/);
    expect(await query(direct, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
  });

  test('session mode takes 64 recordings at once', async () => {
    const server = await start({
      DATABASE_URL: (await pooled('pool_mode = session\ndefault_pool_size = 25')).DATABASE_URL,
    });
    const depot = await server.as('depot');
    const vehicle = await registerVehicle(depot);
    await Promise.all(Array.from({ length: 64 }, () => record(depot, entries.flat(vehicle, 80))));
    expect((await statusOf(depot, vehicle)).occurrences).toHaveLength(64);
  });
});
