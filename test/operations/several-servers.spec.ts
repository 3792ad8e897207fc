import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { bodyOf, type Client } from '../support/client.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-item.js';
import { entries, record, registerVehicle, repairAndRelease, statusOf } from '../support/railway.js';
import { freshDatabases, startServer, type TestServer } from '../support/server.js';

let one: TestServer, two: TestServer;
let driver: Client, depot: Client;

beforeAll(async () => {
  const env = await freshDatabases();
  [one, two] = await Promise.all([startServer({ env }), startServer({ env })]);
  [driver, depot] = await Promise.all([one.as('driver'), one.as('depot')]);
});
afterAll(() => Promise.all([one.stop('SIGKILL'), two.stop('SIGKILL')]));

const sql = (text: string) => query(one.env.DATABASE_URL!, text);

test('servers that start at once migrate once, and make one admin and one signing key', async () => {
  const migrations = (await sql('SELECT name FROM migrations')).map(({ name }) => name);
  expect(migrations).toEqual([...new Set(migrations)]);
  expect(await sql("SELECT FROM accounts WHERE username = 'admin'")).toHaveLength(1);
  const [key, otherKey] = await Promise.all(
    [one, two].map((server) => depot.on(server).get('/evidence/key')),
  );
  expect(bodyOf(key, 200)).toBe(bodyOf(otherKey, 200));
  for (const server of [one, two]) {
    expect((await server.anonymous.get('/metrics')).body).toContain('footplate_sealing_stopped 0');
  }
});

test('a write on one server is seen by the next read on the other', async () => {
  const vehicle = await registerVehicle(depot);
  for (let turn = 0; turn < 10; turn++) {
    const [writer, reader] = turn % 2 ? [one, two] : [two, one];
    const { id } = await record(driver.on(writer), entries.flat(vehicle, 110));
    expect((await statusOf(depot.on(reader), vehicle)).limits.maxSpeedKmh).toBe(20);
    await repairAndRelease(depot.on(reader), id);
    expect((await statusOf(depot.on(writer), vehicle)).limits.fitness).toBe('fit');
  }
});

test('the same entry sent to both at once is recorded once', async () => {
  const entry = entries.fire(await registerVehicle(depot), { id: randomUUID() });
  const answers = await Promise.all(
    [one, two, one, two].map((to) => driver.on(to).post('/occurrences', entry)),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 201]);
});

test('signing out and disabling hold on the other server at once', async () => {
  const account = await one.newAccount(['driver']);
  const laterSession = await one.signIn(account.username, account.password);
  const statusOn = async (session: Client) => (await session.on(two).get('/vehicles')).status;
  expect([await statusOn(account), await statusOn(laterSession)]).toEqual([200, 200]);

  bodyOf(await account.request('DELETE', '/sessions/current'), 200);
  expect([await statusOn(account), await statusOn(laterSession)]).toEqual([401, 200]);
  bodyOf(await (await one.admin()).request('PATCH', `/users/${account.id}`, { disabled: true }), 200);
  expect(await statusOn(laterSession)).toBe(401);
});

test('wrong passwords are counted across the servers', async () => {
  const { username, password } = await one.newAccount(['driver']);
  for (let guess = 0; guess < 10; guess++) {
    const { anonymous } = guess % 2 ? one : two;
    expect((await anonymous.post('/sessions', { username, password: 'a wrong guess' })).status).toBe(401);
  }
  for (const { anonymous } of [one, two]) {
    expect((await anonymous.post('/sessions', { username, password })).status).toBe(429);
  }
});

test('when one of two is killed under concurrent writes, nothing is lost or doubled', async () => {
  const vehicle = await registerVehicle(depot);
  let acknowledged = 0;
  let sentElsewhere = 0;
  const writers = Array.from({ length: 8 }, async (_, writer) => {
    const ids = Array.from({ length: 15 }, () => randomUUID());
    for (const id of ids) {
      const send = (to: TestServer) => driver.on(to).post('/occurrences', entries.note(vehicle, id, { id }));
      const answer = await send(writer % 2 ? one : two).catch(() => (sentElsewhere++, send(one)));
      expect([200, 201]).toContain(answer.status);
      if (++acknowledged === 40) void two.stop('SIGKILL');
    }
    return ids;
  });
  const ids = (await Promise.all(writers)).flat().sort();
  expect(sentElsewhere).toBeGreaterThan(0);

  const events = await everyItem(await one.as('investigator'), `/events?vehicle=${vehicle}`);
  expect(events.flatMap(({ data }) => data.description ?? []).sort()).toEqual(ids);
  expect((await everyItem(depot, `/occurrences?vehicle=${vehicle}`)).map(({ id }) => id).sort()).toEqual(ids);
});

test.each([
  ['killed', 'SIGKILL'],
  ['frozen', 'SIGSTOP'],
])('a server that is %s in the middle of projecting is relieved by another', async (_how, signal) => {
  await two.stop('SIGKILL');
  const vehicle = await registerVehicle(depot.on(one));
  await statusOf(depot.on(one), vehicle);
  const obstacle = new pg.Client(one.env.DATABASE_URL);
  await obstacle.connect();
  try {
    await obstacle.query('BEGIN; LOCK event_index IN SHARE MODE');
    await record(driver.on(one), entries.fire(vehicle));
    const waiting = "SELECT FROM pg_locks WHERE relation = 'event_index'::regclass AND NOT granted";
    await eventually(async () => expect(await sql(waiting)).toHaveLength(1));
    two = await startServer({ env: one.env });
    expect((await depot.on(two).get(`/vehicles/${vehicle}`)).status).toBe(503);
    process.kill(one.pid, signal);
  } finally {
    await obstacle.end();
  }
  expect((await eventually(() => statusOf(depot.on(two), vehicle))).limits.fitness).toBe('unfit');
  [one, two] = [two, one];
});
