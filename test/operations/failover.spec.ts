import { appendFileSync, cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { EmbeddedPostgres } from '../../apps/server/src/runtime/embedded/embedded-postgres.js';
import { webhookListener } from '../notifications/listeners.js';
import { readPdf } from '../reports/read-pdf.js';
import { bodyOf, metricOf, type Client } from '../support/client.js';
import { scratchFolder } from '../support/command.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-item.js';
import { startGate } from '../support/gate.js';
import { listen } from '../support/live.js';
import { expectOneLine } from '../support/one-line.js';
import { entries, record, registerVehicle, repairAndRelease, statusOf } from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

let primary: EmbeddedPostgres, standby: EmbeddedPostgres;
let address: Awaited<ReturnType<typeof startGate>>, replication: typeof address;
let hook: Awaited<ReturnType<typeof webhookListener>>;
let server: TestServer, other: TestServer;
let driver: Client, depot: Client, investigator: Client;
let burnt: string,
  sound: string,
  slowed: string,
  flat: { id: string },
  fire: { id: string; recordedAt: string };
let lostShift: string, lostCursor: string, signedBefore: string;

/** A real streaming standby, made from a cold copy. */
async function startPair() {
  const [first, second] = [scratchFolder(), scratchFolder()];
  await (await EmbeddedPostgres.open(first, { durable: false })).close();
  cpSync(first, second, { recursive: true });
  primary = await EmbeddedPostgres.open(first, { durable: false });
  replication = await startGate(primary.url);
  writeFileSync(path.join(second, 'postgres/standby.signal'), '');
  appendFileSync(
    path.join(second, 'postgres/postgresql.auto.conf'),
    `primary_conninfo = '${replication.url}'\n`,
  );
  standby = await EmbeddedPostgres.open(second, { durable: false });
}

const sealed = async (url: string) =>
  (await query(url, 'SELECT checkpoint FROM evidence_head'))[0].checkpoint;
const fitnessOf = async (vehicle: string, moment = '') =>
  (await statusOf(investigator, vehicle, moment)).limits.fitness;
const toldOf = (vehicle: string) =>
  hook.taken().flatMap(({ data }) => (data.vehicle === vehicle && data.fitness) || []);

beforeAll(async () => {
  await startPair();
  [address, hook] = await Promise.all([startGate(primary.url), webhookListener('control')]);
  const env = { DATABASE_URL: address.url, FOOTPLATE_DATA_DIR: scratchFolder() };
  server = await startServer({
    env,
    settings: {
      notifications: {
        webhooks: [
          { ...hook.settings, types: ['vehicle.fitness_changed', 'log.loss_noticed', 'log.loss_accepted'] },
        ],
      },
    },
  });
  [driver, depot, investigator] = await Promise.all(
    ['driver', 'depot', 'investigator'].map((role) => server.as(role)),
  );
  [burnt, sound, slowed] = [
    await registerVehicle(depot),
    await registerVehicle(depot),
    await registerVehicle(depot),
  ];
  flat = await record(driver, entries.flat(slowed, 80));
  signedBefore = bodyOf(await depot.get('/evidence/checkpoint'), 200);
  await eventually(async () => expect(await sealed(standby.url)).toBe(signedBefore));
  // It runs on another machine: it has the key, and marks of its own.
  const elsewhere = scratchFolder();
  cpSync(path.join(env.FOOTPLATE_DATA_DIR, 'keys/evidence.pem'), path.join(elsewhere, 'keys/evidence.pem'));
  other = await startServer({ env: { ...server.env, FOOTPLATE_DATA_DIR: elsewhere } });

  replication.set('refusing');
  for (const text of ['Egy.', 'Kettő.', 'Három.', 'Négy.']) await record(driver, entries.note(sound, text));
  lostShift = bodyOf(await driver.post('/shifts'), 201).id;
  fire = await record(driver, entries.fire(burnt));
  bodyOf(await depot.get('/evidence/checkpoint'), 200);
  lostCursor = (await everyItem(investigator, '/events')).at(-1).position;
  address.leadTo(standby.url);
  await primary.close();
}, 180_000);

afterAll(async () => {
  await Promise.all([server?.stop(), other?.stop()]);
  for (const relay of [address, replication]) relay.stop();
  hook.close();
  await Promise.all([standby.close(), primary.close()]);
});

test('on a standby that lagged and is not yet promoted, no status is given, and every answer says why', async () => {
  const refused = await eventually(async () => {
    const answer = await depot.get(`/vehicles/${burnt}`);
    if (answer.status === 200) return answer;
    expect(answer.body.code).toBe('log-went-backwards');
    return answer;
  });
  expect(refused.status).toBe(503);
  expect(refused.headers.get('footplate-missing')).toBe(
    `${refused.body.missing.from}/${refused.body.missing.to}`,
  );
  expect(bodyOf(await server.anonymous.get('/readyz'), 503).missing).toBeDefined();
  expectOneLine(await server.run(['loss', 'accept', '--reason', 'Korán.']), /promoted\?.*read-only/);
});

test('once it is promoted, nothing reads fit, and /readyz and the metrics give the span', async () => {
  await query(standby.url, 'SELECT pg_promote()');
  const status = await eventually(() => statusOf(depot, burnt, '?lang=en'));
  expect(status.limits.fitness).toBe('unknown');
  expect(status.causes).toMatchObject([
    {
      rule: { id: 'status/entries-missing', text: expect.stringMatching(/between .* and .* may be missing/) },
    },
  ]);
  expect([await fitnessOf(sound), await fitnessOf(sound, `?at=${fire.recordedAt}`)]).toEqual([
    'unknown',
    'unknown',
  ]);
  expect(bodyOf(await depot.get('/vehicles?fitness=fit'), 200).items).toEqual([]);
  expect(bodyOf(await depot.get('/exports/vehicles.csv?lang=en'), 200)).not.toMatch(/\bFit\b/);
  expect(
    (await readPdf(bodyOf(await depot.get(`/vehicles/${burnt}/status.pdf?lang=en`), 200))).text,
  ).toContain('gone back to an earlier state');

  const ready = await eventually(async () => bodyOf(await server.anonymous.get('/readyz'), 200));
  expect(ready).toMatchObject({ status: 'degraded', code: 'log-went-backwards' });
  const { from, to } = ready.missing;
  expect([from, fire.recordedAt, to].toSorted()).toEqual([from, fire.recordedAt, to]);
  expect(Date.parse(to) - Date.parse(from)).toBeLessThan(10 * 60_000);
  const metrics = [
    'log_went_backwards',
    'log_missing_from_seconds',
    'log_missing_to_seconds',
    'sealing_stopped',
  ];
  await eventually(async () =>
    expect(await Promise.all(metrics.map((name) => metricOf(server.anonymous, name)))).toEqual([
      1,
      Date.parse(from) / 1000,
      Date.parse(to) / 1000,
      1,
    ]),
  );
});

test('a cursor from the lost history is refused, with filters too', async () => {
  for (const filter of ['', `&vehicle=${burnt}`]) {
    expect(bodyOf(await investigator.get(`/events?after=${lostCursor}${filter}`), 422).errors).toMatchObject([
      { field: 'after' },
    ]);
  }
});

test('recording goes on, a takeover warns of it even where other limits outrank "unknown", and no "fit" is sent', async () => {
  const shift = bodyOf(await driver.post('/shifts'), 201);
  const shown = bodyOf(await driver.post(`/shifts/${shift.id}/takeovers`, { vehicle: slowed }), 201);
  expect(shown).toMatchObject({ limits: { fitness: 'restricted' }, warnings: [{ code: 'entries-missing' }] });
  await repairAndRelease(depot, flat.id);
  await eventually(() => expect(toldOf(slowed).at(-1)).toBe('unknown'));
  expect(toldOf(slowed)).not.toContain('fit');
});

test('a fire that names a shift which was lost is recorded all the same, but not one that names another’s', async () => {
  const vehicle = await registerVehicle(depot);
  const { limits, shiftId } = await record(
    driver,
    entries.fire(vehicle, { shiftId: lostShift, replaces: fire.id }),
  );
  expect([limits.fitness, shiftId === lostShift]).toEqual(['unfit', false]);
  const stranger = await server.newAccount(['driver']);
  bodyOf(await stranger.post('/occurrences', entries.fire(vehicle, { shiftId })), 422);
  const { text } = await readPdf(bodyOf(await driver.get(`/shifts/${shiftId}/report.pdf?lang=en`), 200));
  expect(text).toContain('gone back to an earlier state');
});

test('the state outlasts a restart and a rebuild, holds on a new server, and nothing is signed', async () => {
  await Promise.all([server.stop('SIGKILL'), other.stop()]);
  const forgetful = { ...server.env, FOOTPLATE_DATA_DIR: scratchFolder() };
  [server, other] = await Promise.all([startServer({ env: server.env }), startServer({ env: forgetful })]);
  [driver, depot, investigator] = [driver, depot, investigator].map((one) => one.on(server));
  expect((await server.run(['rebuild'])).status).toBe(0);
  for (const one of [server, other]) {
    expect((await statusOf(depot.on(one), sound)).limits.fitness).toBe('unknown');
    expect(bodyOf(await one.anonymous.get('/readyz'), 200).status).toBe('degraded');
  }
  expect(bodyOf(await depot.get('/evidence/checkpoint'), 503).code).toBe('log-went-backwards');
  expect(await server.run(['verify'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^FAILED: .*may be missing/),
  });
  expect(await server.run(['loss'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/OPEN[^]*loss accept/),
  });
  expect(await sealed(standby.url)).toBe(signedBefore);
});

test('the operator’s command ends it, is on record, and leaves the past in doubt', async () => {
  await record(driver, entries.fire(burnt, { occurredAt: fire.recordedAt }));
  const board = await listen(depot, '/changes/live');
  expectOneLine(await server.run(['loss', 'accept']), /--reason/);
  expectOneLine(await server.run(['loss', 'accept', '--reason', ' ']), /--reason/);
  expect(
    (await server.run(['loss', 'accept', '--reason', 'A tüzet újra rögzítettük.', '--as', 'admin'])).status,
  ).toBe(0);

  expect([await fitnessOf(burnt), await fitnessOf(sound)]).toEqual(['unfit', 'fit']);
  expect(await fitnessOf(burnt, `?knownAt=${fire.recordedAt}`)).toBe('unknown');
  expect(await fitnessOf(sound, `?at=${fire.recordedAt}`)).toBe('unknown');
  await eventually(() => expect(board.messages.flatMap(({ vehicles }) => vehicles)).toContain(sound));
  board.close();
  await eventually(() => expect(toldOf(slowed).at(-1)).toBe('fit'));
  for (const { anonymous } of [server, other]) {
    await eventually(async () => expect((await anonymous.get('/readyz')).body).toEqual({ status: 'ok' }));
  }
  expect(hook.taken().filter(({ type }) => type.startsWith('log.'))).toMatchObject([
    { type: 'log.loss_noticed', data: { to: expect.any(String) } },
    { type: 'log.loss_accepted' },
  ]);
  expect((await depot.get('/vehicles')).headers.get('footplate-lost')).toMatch(/^\d{4}-.*Z\/\d{4}-.*Z$/);
  const onRecord = (await everyItem(investigator, '/events')).filter(({ stream }) => stream === 'log-losses');
  expect(onRecord).toMatchObject([
    { type: 'LossNoticed' },
    {
      type: 'LossAccepted',
      actorRoles: ['admin'],
      data: { reason: 'A tüzet újra rögzítettük.', checkpoint: signedBefore },
    },
  ]);
  expectOneLine(await server.run(['loss', 'accept', '--reason', 'Még egyszer.']), /no loss to accept/);
});

test('sealing goes on, and the dossier and verify both tell of the loss', async () => {
  const [dossier, checkpoint] = ['dossier.zip', 'checkpoint.txt'].map((name) =>
    path.join(scratchFolder(), name),
  );
  writeFileSync(dossier, bodyOf(await investigator.get('/evidence/dossier?lang=en'), 200));
  writeFileSync(checkpoint, signedBefore);
  expect((await server.run(['verify', dossier])).status).toBe(0);
  expect(await server.run(['verify', '--checkpoint', checkpoint])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('An accepted loss is on record'),
  });
});

test('so do a vehicle’s own events, timeline and printed log, unless their period lies clear of it', async () => {
  const typesOf = async (route: string) => (await everyItem(investigator, route)).map(({ type }) => type);
  for (const route of [`/events?vehicle=${sound}`, `/vehicles/${sound}/timeline`]) {
    expect(await typesOf(route)).toEqual(['VehicleRegistered', 'LossNoticed', 'LossAccepted']);
  }
  const second = bodyOf(await investigator.get(`/events?vehicle=${burnt}&limit=2`), 200);
  expect(await typesOf(`/events?vehicle=${burnt}&after=${second.next}`)).toEqual([
    'OccurrenceRecorded',
    'LossAccepted',
  ]);
  expect(await typesOf(`/events?vehicle=${sound}&to=2020-01-01`)).toEqual([]);

  const printed = async (period: string) =>
    (await readPdf(bodyOf(await depot.get(`/vehicles/${sound}/log.pdf?lang=en${period}`), 200))).text;
  expect(await printed('')).toContain('gone back to an earlier state');
  expect(await printed('&to=2020-01-01')).not.toContain('gone back');
});
