import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { bodyOf } from '../support/client.js';
import { createDatabase, query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { entries, record, registerVehicle, statusOf } from '../support/railway.js';
import { rawAppender } from '../support/raw-events.js';
import { startServer, type TestServer } from '../support/server.js';

let server: TestServer;
let url: string;
let driver, depot, appendRaw;
beforeAll(async () => {
  url = await createDatabase();
  server = await startServer({ env: { DATABASE_URL: url } });
  [driver, depot] = await Promise.all([server.as('driver'), server.as('depot')]);
  appendRaw = rawAppender(url, depot.id);
});
afterAll(() => server.stop());

const readiness = async () => bodyOf(await server.anonymous.get('/readyz'), 200).status;

test('a fault is a repeat up to 30 days after the release, and not later', async () => {
  const vehicle = await registerVehicle(depot);
  const { id } = await record(driver, entries.flat(vehicle, 80, { occurredAt: '2026-01-01T00:00Z' }));
  await appendRaw(`occurrence-${id}`, 1, 'VehicleReleased', { note: null }, '2026-01-02T00:00:00.000Z');
  await statusOf(depot, vehicle);
  const repeatOf = async (occurredAt: string) =>
    (await record(driver, entries.flat(vehicle, 80, { occurredAt }))).repeatOf;
  expect(await repeatOf('2026-02-01T00:00Z')).toBe(id);
  expect(await repeatOf('2026-02-01T00:01Z')).toBeNull();
});

test('while the projector is held up, recording goes on and no read shows the old status', async () => {
  const vehicle = await registerVehicle(depot);
  const holder = new pg.Client(url);
  await holder.connect();
  try {
    await holder.query("SELECT pg_advisory_lock(hashtext('footplate: projecting'))");
    expect((await record(driver, entries.fire(vehicle.slice(5, 11)))).limits.fitness).toBe('unfit');
    const [read, shift] = await Promise.all([driver.get(`/vehicles/${vehicle}`), driver.post('/shifts')]);
    expect([read.status, read.headers.get('retry-after'), shift.status]).toEqual([503, '2', 201]);
    expect((await server.anonymous.get('/metrics')).body).toMatch(/^footplate_projector_lag_seconds [1-9]/m);
  } finally {
    await holder.end();
  }
  expect((await statusOf(driver, vehicle)).limits.fitness).toBe('unfit');
});

test('no read during a rebuild shows a burnt vehicle as anything but unfit', async () => {
  const vehicle = await registerVehicle(depot);
  await record(driver, entries.fire(vehicle));
  let rebuilt = false;
  const rebuilding = server.run(['rebuild']).finally(() => (rebuilt = true));
  const seen = new Set();
  const watch = async () => {
    while (!rebuilt) {
      const { status, body } = await driver.get(`/vehicles/${vehicle}`);
      if (status !== 503) seen.add(body.limits?.fitness ?? status);
    }
  };
  await Promise.all([watch(), watch()]);
  expect([(await rebuilding).status, ...seen]).toEqual([0, 'unfit']);
});

test('a checkpoint that the store does not hold stops the projector until a rebuild', async () => {
  await query(url, 'UPDATE projector_checkpoint SET event_id = $1', [randomUUID()]);
  await eventually(async () => expect(await readiness()).toBe('degraded'));
  expect((await driver.get('/vehicles')).status).toBe(503);
  expect((await server.run(['rebuild'])).status).toBe(0);
  await eventually(async () => expect(await readiness()).toBe('ok'));
  bodyOf(await driver.get('/vehicles'), 200);
});

test('an event that it cannot apply stops the projector, which skips nothing', async () => {
  const vehicle = await registerVehicle(depot);
  await appendRaw(`vehicle-${vehicle}`, 1, 'VehicleTeleported', {}, new Date().toISOString());
  await eventually(async () => expect(await readiness()).toBe('degraded'));
  await record(driver, entries.fire('915504310011'));
  expect((await driver.get('/vehicles/915504310011')).status).toBe(503);
  expect(server.output.stderr).toContain('VehicleTeleported');
  expect(await server.run(['rebuild'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('VehicleTeleported'),
  });
});
