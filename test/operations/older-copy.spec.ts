import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { bodyOf, metricOf, type Client } from '../support/client.js';
import { runCommand, scratchFolder } from '../support/command.js';
import { createDatabase, query } from '../support/database.js';
import { StandInNode } from '../support/eventstoredb-stand-in.js';
import { eventually } from '../support/eventually.js';
import { expectOneLine } from '../support/one-line.js';
import { entries, record, registerVehicle, statusOf } from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

const running: TestServer[] = [];
const start = async (env) => running[running.push(await startServer({ env })) - 1];
afterEach(() => Promise.all(running.splice(0).map((server) => server.stop('SIGKILL'))));

const fitnessOn = async (server: TestServer, reader: Client, vehicle: string) =>
  (await statusOf(reader.on(server), vehicle)).limits.fitness;
const accept = (server: TestServer) => server.run(['loss', 'accept', '--reason', 'Újra rögzítve.']);

/** A railway with one locomotive, whose server has stopped, and a copy of its database. */
async function copiedRailway(more = {}) {
  const env = { DATABASE_URL: await createDatabase(), FOOTPLATE_DATA_DIR: scratchFolder(), ...more };
  const server = await start(env);
  const depot = await server.as('depot');
  const vehicle = await registerVehicle(depot);
  await server.stop();
  const copy = () => createDatabase(`TEMPLATE ${new URL(env.DATABASE_URL).pathname.slice(1)}`);
  return { env, depot, vehicle, copy, older: { ...env, DATABASE_URL: await copy() } };
}

async function burn({ env, depot, vehicle }: Awaited<ReturnType<typeof copiedRailway>>) {
  const server = await start(env);
  await record(depot.on(server), entries.fire(vehicle));
  await server.stop('SIGKILL');
}

describe('an older copy of PostgreSQL', () => {
  it('is noticed after a restart, though the server was killed as it answered, and again if it comes back', async () => {
    const railway = await copiedRailway();
    const { depot, vehicle, older } = railway;
    const again = { ...older, DATABASE_URL: await railway.copy() };
    await burn(railway);
    let server = await start(older);
    expect(await fitnessOn(server, depot, vehicle)).toBe('unknown');
    const driver = await server.as('driver');
    const shift = `/shifts/${bodyOf(await driver.post('/shifts'), 201).id}`;
    expect(
      bodyOf(await driver.post(`${shift}/takeovers`, { vehicle, train: '862' }), 201).clearance.verdict,
    ).toBe('unknown');
    expect((await accept(server)).status).toBe(0);
    expect(await fitnessOn(server, depot, vehicle)).toBe('fit');
    expect(bodyOf(await driver.get(`${shift}/clearance`), 200).verdict).toBe('clear');
    await server.stop();

    server = await start(again);
    expect(await fitnessOn(server, depot, vehicle)).toBe('unknown');
  });

  it('is noticed though another server has already made it longer than it was', async () => {
    const railway = await copiedRailway();
    const { depot, vehicle, older } = railway;
    await burn(railway);
    const unaware = await start({ ...older, FOOTPLATE_DATA_DIR: scratchFolder() });
    for (let count = 0; count < 3; count++) await registerVehicle(depot.on(unaware));
    await start(older);
    expect(await fitnessOn(unaware, depot, vehicle)).toBe('unknown');
  });

  it('is reported by commands that only read, which leave the real log’s server undisturbed', async () => {
    const railway = await copiedRailway();
    const { env, depot, vehicle, older } = railway;
    await burn(railway);
    expect(await runCommand(['verify'], older)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('may be missing'),
    });
    expectOneLine(await runCommand(['export', 'vehicles'], older), /may be missing/);
    expectOneLine(await runCommand(['backup', 'copy'], older), /may be missing\. A backup would not say so/);
    expect(await query(older.DATABASE_URL, 'SELECT type FROM events')).toEqual([
      { type: 'VehicleRegistered' },
    ]);

    const server = await start(env);
    expect((await server.anonymous.get('/readyz')).body).toEqual({ status: 'ok' });
    expect(await fitnessOn(server, depot, vehicle)).toBe('unfit');
  });

  it('once on record, goes with a backup', async () => {
    const railway = await copiedRailway();
    await burn(railway);
    const backup = path.join(scratchFolder(), 'backup');
    const backedUp = await (await start(railway.older)).run(['backup', backup]);
    expect(backedUp).toMatchObject({ status: 0, stderr: expect.stringContaining('may be missing') });
    const restored = { DATABASE_URL: await createDatabase(), FOOTPLATE_DATA_DIR: scratchFolder() };
    expect((await runCommand(['restore', backup], restored)).status).toBe(0);
    expect(await runCommand(['loss'], restored)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('OPEN'),
    });
  });

  it('is not what an ordinary restore makes, even beside the same keys', async () => {
    const railway = await copiedRailway();
    const backup = path.join(scratchFolder(), 'backup');
    expect((await runCommand(['backup', backup], railway.env)).status).toBe(0);
    await burn(railway);
    const restored = { ...railway.env, DATABASE_URL: await createDatabase() };
    expect((await runCommand(['restore', backup], restored)).status).toBe(0);
    const server = await start(restored);
    expect(await fitnessOn(server, await server.as('depot'), railway.vehicle)).toBe('fit');
  });

  it('is noticed from the data folder where the keys folder takes no marks', async () => {
    const FOOTPLATE_KEYS_DIR = scratchFolder();
    writeFileSync(path.join(FOOTPLATE_KEYS_DIR, 'acknowledged'), 'in the way');
    const railway = await copiedRailway({ FOOTPLATE_KEYS_DIR });
    await burn(railway);
    const server = await start(railway.older);
    expect(await fitnessOn(server, railway.depot, railway.vehicle)).toBe('unknown');
    expect(await metricOf(server.anonymous, 'head_marks_failing')).toBe(0);
  });
});

test('a server that can keep no marks says so, and records', async () => {
  const FOOTPLATE_DATA_DIR = path.join(scratchFolder(), 'a file');
  writeFileSync(FOOTPLATE_DATA_DIR, '');
  const server = await start({ DATABASE_URL: await createDatabase(), FOOTPLATE_DATA_DIR });
  await registerVehicle(await server.as('depot'));
  expect(await metricOf(server.anonymous, 'head_marks_failing')).toBe(1);
  await eventually(() => expect(server.output.stderr).toContain('would not be noticed after a restart'));
});

test('an EventStoreDB that is put back under a running server is noticed, and sealing resumes once that is accepted', async () => {
  const node = await new StandInNode().start();
  try {
    const server = await start({ DATABASE_URL: await createDatabase(), EVENTSTORE_URL: node.url });
    const depot = await server.as('depot');
    const vehicle = await registerVehicle(depot);
    const older = node.log.copy();
    for (let count = 0; count < 5; count++) await record(depot, entries.fire(vehicle, { id: randomUUID() }));
    expect(await fitnessOn(server, depot, vehicle)).toBe('unfit');
    bodyOf(await depot.get('/evidence/checkpoint'), 200);

    node.stop();
    node.log = older;
    await node.start();
    await eventually(async () =>
      expect(bodyOf(await server.anonymous.get('/readyz'), 200)).toMatchObject({
        status: 'degraded',
        code: 'log-went-backwards',
      }),
    );
    await record(depot, entries.note(vehicle, 'Megy tovább.'));
    expectOneLine(await accept(server), /footplate rebuild/);
    expect((await server.run(['rebuild'])).status).toBe(0);
    expect(await eventually(() => fitnessOn(server, depot, vehicle))).toBe('unknown');

    expect((await accept(server)).status).toBe(0);
    // The vehicle, the notice, the note and the acceptance.
    await eventually(async () =>
      expect(bodyOf(await depot.get('/evidence/checkpoint'), 200).split('\n')[1]).toBe('4'),
    );
    expect((await server.run(['verify'])).status).toBe(0);
  } finally {
    node.stop();
  }
});
