import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import type { EventStore } from '#event-store/event-store';
import { openEventStoreDb } from '#event-store/eventstoredb/eventstoredb-store';
import { PostgresStore } from '#event-store/postgres/postgres-store';
import { wholeLog } from '../event-store/events.js';
import { bodyOf } from '../support/client.js';
import { runCommand, scratchFolder, type Variables } from '../support/command.js';
import { query } from '../support/database.js';
import { startEventStore } from '../support/eventstoredb.js';
import { everyItem } from '../support/every-item.js';
import { entries, newVehicleNumber, record, registerVehicle, repairAndRelease } from '../support/railway.js';
import { freshDatabases, startServer, type Account, type TestServer } from '../support/server.js';

const folder = scratchFolder();
const [file, checkpointFile] = ['copy.footplate', 'checkpoint'].map((name) => path.join(folder, name));
const photo = randomBytes(2_500_000);
const photoHash = createHash('sha256').update(photo).digest('hex');

let source: TestServer;
let staff: Account;
let eventStore: Awaited<ReturnType<typeof startEventStore>>;
let fireId: string, key: string, statuses: object[];
/** How many events had been acknowledged when the backup began. */
let acknowledged: number;

const onPostgres = async () => ({ ...(await freshDatabases()), EVENTSTORE_URL: undefined });
const onEventStoreDb = async () => ({ ...(await freshDatabases()), EVENTSTORE_URL: eventStore.url });
const succeeded = { status: 0, stderr: '' };
const refused = (why: string) => ({ status: 1, stderr: expect.stringContaining(why) });

async function eventsOf({ DATABASE_URL, EVENTSTORE_URL }: Variables) {
  const pool = new pg.Pool({ connectionString: DATABASE_URL });
  const store: EventStore = EVENTSTORE_URL ? await openEventStoreDb(EVENTSTORE_URL) : new PostgresStore(pool);
  const log = await wholeLog(store).finally(() => Promise.all([store.close(), pool.end()]));
  return log.map(({ id, stream, revision, type, bytes }) => [
    id,
    stream,
    revision,
    type,
    bytes.toString('hex'),
  ]);
}

const statusesAt = async (server: TestServer) =>
  (await everyItem(await server.signIn(staff.username, staff.password), '/vehicles?depot=Teszt')).map(
    ({ asOf, ...status }) => status,
  );

beforeAll(async () => {
  eventStore = await startEventStore();
  const env: Variables = await onPostgres();
  source = await startServer({ env: { ...env, DATABASE_URL: `${env.DATABASE_URL}?application_name=ours` } });
  staff = await source.newAccount(['driver', 'depot'], 'Árvíztűrő Ödön');
  const fleet = await Promise.all([0, 1, 2].map(() => registerVehicle(staff, { depot: 'Teszt' })));
  await staff.post('/shifts');
  fireId = (await record(staff, entries.fire(fleet[0], { description: 'Tab\tés\\N\núj sor 🚂' }))).id;
  const headers = { 'content-type': 'application/octet-stream', 'idempotency-key': randomUUID() };
  bodyOf(await staff.post(`/occurrences/${fireId}/attachments?name=kep.bin`, photo, headers), 200);
  await record(staff, entries.flat(fleet[1], 110));
  await repairAndRelease(staff, (await record(staff, entries.mirel(fleet[2]))).id);
  statuses = await statusesAt(source);
  key = bodyOf(await staff.get('/evidence/key'), 200).trim();
  writeFileSync(checkpointFile, bodyOf(await staff.get('/evidence/checkpoint'), 200));

  acknowledged = (await eventsOf(source.env)).length;
  let ended = false;
  const backup = source.run(['backup', file]).finally(() => (ended = true));
  for (const busy = newVehicleNumber(); !ended;) await record(staff, entries.note(busy, 'Közben.'));
  expect(await backup).toMatchObject(succeeded);
});
afterAll(async () => {
  await source.stop();
  await eventStore.stop();
});

async function expectTheSameRailway(env: Variables) {
  const events = await eventsOf(env);
  expect(events.length).toBeGreaterThan(acknowledged);
  expect(events).toEqual((await eventsOf(source.env)).slice(0, events.length));

  const restored = await startServer({ env });
  try {
    expect(await statusesAt(restored)).toEqual(statuses);
    expect((await staff.on(restored).get('/vehicles')).status).toBe(401);
    const again = await restored.signIn(staff.username, staff.password);
    const kept = bodyOf(await again.get(`/occurrences/${fireId}/attachments/${photoHash}`), 200);
    expect(photo.equals(kept)).toBe(true);

    await record(again, entries.note(newVehicleNumber(), 'A visszaállítás után.'));
    bodyOf(await again.get('/evidence/checkpoint'), 200);
    expect(await restored.run(['verify', '--key', key, '--checkpoint', checkpointFile])).toMatchObject({
      ...succeeded,
      stdout: expect.stringContaining(`Events: ${events.length + 1}. Attachments: 1.\nIt has only grown`),
    });
  } finally {
    await restored.stop();
  }
}

test('a backup made under load is private, and restores into PostgreSQL', async () => {
  expect(statSync(file).mode & 0o077).toBe(0);
  expect(statuses).toMatchObject(['unfit', 'restricted', 'fit'].map((fitness) => ({ limits: { fitness } })));
  const env = await onPostgres();
  expect(await runCommand(['restore', file], env)).toMatchObject(succeeded);
  await expectTheSameRailway(env);
  await expect(query(env.DATABASE_URL!, 'TRUNCATE events')).rejects.toThrow('append-only');
  expect(await runCommand(['restore', file], env)).toMatchObject(refused('it holds events and accounts'));
});

test('it restores into EventStoreDB, and beside that log again when PostgreSQL is lost', async () => {
  const env = await onEventStoreDb();
  expect(await runCommand(['restore', file], env)).toMatchObject(succeeded);
  await expectTheSameRailway(env);

  const events = await eventsOf(env);
  const newDatabase = await onEventStoreDb();
  expect(await runCommand(['restore', file], newDatabase)).toMatchObject(refused('it holds events'));
  expect(await runCommand(['restore', '--keep-events', file], newDatabase)).toMatchObject(succeeded);
  expect(await eventsOf(newDatabase)).toEqual(events);
  expect(await query(newDatabase.DATABASE_URL!, 'SELECT FROM event_index')).toHaveLength(events.length);
});

test('no server starts on half a restore, and the same command finishes it', async () => {
  const env = await onPostgres();
  await runCommand(['user', 'list'], env);
  await query(env.DATABASE_URL!, 'ALTER TABLE events ADD CONSTRAINT no_room CHECK (position < 3)');
  expect(await runCommand(['restore', file], env)).toMatchObject({ status: 1 });
  await expect(startServer({ env })).rejects.toThrow('has not finished');

  await query(env.DATABASE_URL!, 'ALTER TABLE events DROP CONSTRAINT no_room');
  expect(await runCommand(['restore', file], env)).toMatchObject(succeeded);
  expect((await eventsOf(env)).length).toBeGreaterThan(acknowledged);
});

test('a damaged or cut-off file is rejected before anything is written', async () => {
  const env = await onPostgres();
  const whole = readFileSync(file);
  const flipped = Buffer.from(whole);
  flipped[whole.length - 100] ^= 1;
  for (const bytes of [flipped, whole.subarray(0, -1000)]) {
    writeFileSync(`${file}.bad`, bytes);
    expect(await runCommand(['restore', `${file}.bad`], env)).toMatchObject(refused('damaged or cut off'));
  }
  expect(await query(env.DATABASE_URL!, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
});

test('a restore beside a running server is refused, and a backup replaces no file unasked', async () => {
  expect(await source.run(['restore', file])).toMatchObject(refused('A server is running'));
  expect(await source.run(['backup', file])).toMatchObject(refused('--force'));
});
