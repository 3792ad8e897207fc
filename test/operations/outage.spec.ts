import { randomUUID } from 'node:crypto';
import { bodyOf, type Client } from '../support/client.js';
import { createDatabase } from '../support/database.js';
import { StandInNode } from '../support/eventstoredb-stand-in.js';
import { eventually } from '../support/eventually.js';
import { startGate } from '../support/gate.js';
import { entries, minutesFromNow, record, registerVehicle, statusOf } from '../support/railway.js';
import { startServer, type Account, type TestServer } from '../support/server.js';

let gate: Awaited<ReturnType<typeof startGate>>;
let eventStore: StandInNode;
let server: TestServer;
let driver: Account, depot: Client;

beforeAll(async () => {
  gate = await startGate(await createDatabase());
  eventStore = await new StandInNode().start();
  server = await startServer({ env: { DATABASE_URL: gate.url, EVENTSTORE_URL: eventStore.url } });
  [driver, depot] = await Promise.all([server.newAccount(['driver'], 'Rejtett Rezső'), server.as('depot')]);
});
afterAll(async () => {
  await server.stop('SIGKILL');
  gate.stop();
  eventStore.stop();
});

const metrics = async (): Promise<string> => bodyOf(await server.anonymous.get('/metrics'), 200);
const figure = (text: string, name: string) => Number(new RegExp(`^${name} (.+)$`, 'm').exec(text)?.[1]);

test('/metrics counts appends, conflicts, requests and overdue obligations, and names nobody', async () => {
  const vehicle = await registerVehicle(depot);
  const entry = entries.mirel(vehicle, { id: randomUUID(), occurredAt: minutesFromNow(-60) });
  await record(driver, entry);
  bodyOf(await driver.post('/occurrences', entry), 200);
  await driver.get('/occurrences?q=titok');
  const shift = bodyOf(await driver.post('/shifts'), 201);
  await record(driver, entries.mirel(vehicle));
  // Signing off with a written report owed makes that one overdue.
  bodyOf(await driver.post(`/shifts/${shift.id}/sign-off`, { reason: 'Rosszullét.' }), 200);
  await statusOf(depot, vehicle);

  const text = await metrics();
  expect(figure(text, 'footplate_appends_total')).toBe(5);
  expect(figure(text, 'footplate_append_conflicts_total')).toBe(1);
  expect(figure(text, 'footplate_projector_lag_seconds')).toBe(0);
  expect(figure(text, 'footplate_overdue_obligations')).toBe(1);
  expect(text).toContain(
    'footplate_http_request_duration_seconds_count{method="POST",route="/api/v1/occurrences",status="201"} 2',
  );
  for (const secret of [driver.id, driver.username, 'Rezső', vehicle, entry.id, 'titok', '127.0.0.1']) {
    expect(text).not.toContain(secret);
  }
});

test.each([
  ['PostgreSQL refuses connections', () => gate.set('refusing'), () => gate.set('open')],
  ['PostgreSQL is silent', () => gate.set('silent'), () => gate.set('open')],
  ['EventStoreDB is down', () => eventStore.stop(), () => eventStore.start()],
])(
  'while %s requests get 503 with Retry-After, and service resumes by itself',
  async (_, leave, comeBack) => {
    const vehicle = await registerVehicle(depot);
    const fire = entries.fire(vehicle, { id: randomUUID() });
    leave();
    const answers = await Promise.all([
      driver.post('/occurrences', fire),
      depot.get(`/vehicles/${vehicle}`),
      depot.get(`/vehicles/${vehicle}/status.pdf`),
      depot.get('/evidence/checkpoint'),
      server.anonymous.get('/readyz'),
    ]);
    expect(answers.map(({ status, headers }) => [status, headers.get('retry-after')])).toEqual(
      answers.map(() => [503, expect.stringMatching(/^\d+$/)]),
    );
    expect((await server.anonymous.get('/healthz')).status).toBe(200);
    expect(figure(await metrics(), 'footplate_appends_total')).toBeGreaterThan(0);

    await comeBack();
    await eventually(() => record(driver, fire));
    expect((await eventually(() => statusOf(depot, vehicle))).limits.fitness).toBe('unfit');
    await eventually(async () =>
      expect((await server.anonymous.get('/readyz')).body).toEqual({ status: 'ok' }),
    );
  },
);

test('a position that the event store does not have is the fault of the request', async () => {
  const investigator = await server.as('investigator');
  await registerVehicle(depot);
  const [{ position }] = bodyOf(await investigator.get('/events?limit=1'), 200).items;
  const refused = bodyOf(await investigator.get(`/events?after=${BigInt(position) + 1n}`), 422);
  expect(refused.errors).toMatchObject([{ field: 'after' }]);
});

test('so is one that KurrentDB 25.1 refuses with a reason', async () => {
  eventStore.reasonForInvalidPosition = 'Log record at actual pos 401 has non-positive length';
  const investigator = await server.as('investigator');
  const [{ position }] = bodyOf(await investigator.get('/events?limit=1'), 200).items;
  const refused = bodyOf(await investigator.get(`/events?after=${BigInt(position) + 1n}`), 422);
  expect(refused.errors).toMatchObject([{ field: 'after' }]);
});
