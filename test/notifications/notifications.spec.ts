import path from 'node:path';
import { fleetHeader, logHeader, madeUpNumber, send } from '../spreadsheets/importing.js';
import { bodyOf, type Client } from '../support/client.js';
import { runCommand, scratchFolder } from '../support/command.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { type Account, startServer, type TestServer } from '../support/server.js';
import { mailListener, webhookListener } from './listeners.js';

let hook: Awaited<ReturnType<typeof webhookListener>>;
let stuck: typeof hook;
let mail: Awaited<ReturnType<typeof mailListener>>;
let settings: object;
let server: TestServer;
let [driver, depot, dispatcher]: Account[] = [];
let admin: Client;
const earlier = madeUpNumber(100_000);
let earlierFlat: string;

beforeAll(async () => {
  [hook, stuck, mail] = [
    await webhookListener('control'),
    await webhookListener('stuck'),
    await mailListener(),
  ];
  stuck.status = null;
  const to = ['duty@railway.example', 'chief@railway.example'];
  settings = {
    notifications: {
      webhooks: [hook.settings, stuck.settings],
      smtp: mail.settings,
      emails: [{ name: 'duty', to, types: ['fire.recorded', 'hot_box_alarm.recorded'] }],
    },
  };
  // The railway has a history by the time that it sets its first target.
  server = await startServer();
  [driver, depot, dispatcher] = await Promise.all(
    ['driver', 'depot', 'dispatcher'].map((role) => server.as(role)),
  );
  admin = await server.admin();
  bodyOf(await depot.post('/vehicles', { number: earlier, maxSpeedKmh: 120 }), 201);
  earlierFlat = (await flat(earlier)).id;
  await fire(madeUpNumber(100_001));
  expect(await query(server.env.DATABASE_URL!, 'SELECT FROM watch_cursor')).toEqual([]);
  await restart('SIGTERM');
}, 120_000);

afterAll(async () => {
  await server.stop();
  await Promise.all([hook, stuck, mail].map((listener) => listener.close()));
});

async function restart(signal: NodeJS.Signals, env = server.env) {
  await server.stop(signal);
  server = await startServer({ env, settings });
  [driver, depot, dispatcher] = [driver, depot, dispatcher].map((one) => Object.assign(one, one.on(server)));
  admin = admin.on(server);
}

let serial = 200_000;
async function newVehicle(particulars = {}) {
  const number = madeUpNumber(serial++);
  bodyOf(await depot.post('/vehicles', { number, maxSpeedKmh: 120, ...particulars }), 201);
  return number;
}
const record = async (client: Client, entry: object) =>
  bodyOf(await client.post('/occurrences', { description: 'Füst a géptérből, ő ű', ...entry }), 201);
const flat = (vehicle: string) =>
  record(driver, { kind: 'defect', vehicle, facts: { type: 'wheel-flat', lengthMm: 70 } });
const fire = (vehicle: string, client: Client = driver) =>
  record(client, { kind: 'fire', vehicle, facts: { type: 'own-vehicle', extinguishable: true } });
async function release(id: string) {
  bodyOf(await depot.post(`/occurrences/${id}/repair`, { work: 'Esztergálva.' }), 200);
  bodyOf(await depot.post(`/occurrences/${id}/release`), 200);
}

const told = (type: string, vehicle: string) =>
  hook.taken().filter((body) => body.type === type && body.data.vehicle === vehicle);
const changes = (vehicle: string) =>
  told('vehicle.fitness_changed', vehicle).map(({ data }) => `${data.previous} > ${data.fitness}`);
const lettersOn = ({ reference }: { reference: string }) =>
  mail.letters.filter((letter) => letter.mail.text!.includes(reference));
const targetView = async (name: string) =>
  bodyOf(await admin.get('/notifications/targets'), 200).items.find((target) => target.name === name);

/** Notifications go in the log's order, so once a later one is in, any earlier one would be. */
async function allTold() {
  const vehicle = await newVehicle();
  await flat(vehicle);
  await eventually(() => expect(changes(vehicle)).toHaveLength(1));
}

test('history is not told, but what follows from it is', async () => {
  await release(earlierFlat);
  await eventually(() => expect(changes(earlier)).toEqual(['restricted > fit']));
  expect(hook.calls).toHaveLength(1);
});

test('a fire goes out signed and by mail, past a target that hangs, and completes no call', async () => {
  const vehicle = await newVehicle();
  const entry = await fire(vehicle);
  await eventually(() => expect([changes(vehicle), lettersOn(entry).length]).toEqual([['fit > unfit'], 1]));
  const [{ id, data }] = told('fire.recorded', vehicle);
  expect(data).toMatchObject({ occurrenceId: entry.id, limits: { fitness: 'unfit' } });
  expect(hook.calls.find((call) => call.id === id)).toBeDefined();

  const [{ mail: letter }] = lettersOn(entry);
  expect(letter.subject).toMatch(/Tűzeset: 91 55 0200 000-\d$/);
  expect(letter.text).toContain('Leírás: Füst a géptérből, ő ű');
  expect(letter.messageId).toBe(`<${id}.duty@railway.example>`);
  const { obligations } = bodyOf(await driver.get(`/occurrences/${entry.id}`), 200);
  expect(obligations).toContainEqual(expect.objectContaining({ code: 'notify-fire-service', state: 'open' }));
});

test('a reading below the thresholds is no alarm, until a correction makes it one', async () => {
  const facts = (bearingLeftC: number) => ({ detector: 'odinnyes-szekesfehervar', axle: 7, bearingLeftC });
  const alarm = (bearing: number) =>
    record(dispatcher, { kind: 'hot-box-alarm', train: '45212', facts: facts(bearing) });
  const [cool, warm] = [await alarm(40), await alarm(85)];
  bodyOf(
    await dispatcher.post(`/occurrences/${cool.id}/corrections`, { reason: 'Elírás.', facts: facts(140) }),
    200,
  );
  await eventually(() =>
    expect(hook.taken().filter(({ type }) => type === 'hot_box_alarm.recorded')).toMatchObject([
      { data: { occurrenceId: warm.id, details: { level: 'orange' }, corrected: false } },
      { data: { occurrenceId: cool.id, details: { level: 'red' }, corrected: true } },
    ]),
  );
  await eventually(() => expect(lettersOn(cool)[0].mail.subject).toContain('45212 sz. vonat, Vörös'));
});

test('an inspection that lapses is told with no event at all', async () => {
  const inspectionValidUntil = new Date(Date.now() + 3000).toISOString();
  const vehicle = await newVehicle({ inspectionValidUntil });
  await eventually(() => expect(changes(vehicle)).toEqual(['fit > restricted']));
  expect(told('vehicle.fitness_changed', vehicle)).toMatchObject([
    {
      timestamp: inspectionValidUntil,
      data: { cause: 'InspectionLapsed', limits: { bans: ['leave-depot'] } },
    },
  ]);
  bodyOf(await depot.post(`/vehicles/${vehicle}/inspections`, { validUntil: '2999-01-01' }), 200);
  await eventually(() => expect(changes(vehicle)).toEqual(['fit > restricted', 'restricted > fit']));
});

test('a renumbered vehicle is told of under its new number, and a second short circuit outlasts the first', async () => {
  const old = await newVehicle();
  const shortCircuit = () =>
    record(depot, {
      kind: 'overhead-fault',
      vehicle: old,
      facts: { type: 'short-circuit', faultCleared: true },
    });
  const first = await shortCircuit();
  const vehicle = await newVehicle({ formerNumber: old });
  const second = await shortCircuit();
  await release(first.id);
  await release(second.id);
  await eventually(() => expect(changes(vehicle)).toEqual(['fit > unfit', 'unfit > fit']));
  expect(told('vehicle.fitness_changed', vehicle).map(({ data }) => data.occurrenceId)).toEqual([
    second.id,
    second.id,
  ]);
  expect(changes(old)).toEqual([]);
});

let reportOwedOn: string;
test('a report that is left at sign-off falls overdue', async () => {
  const shift = bodyOf(await driver.post('/shifts'), 201);
  const entry = await flat((reportOwedOn = await newVehicle()));
  bodyOf(await driver.post(`/shifts/${shift.id}/sign-off`, { reason: 'Rosszullét.' }), 200);
  await eventually(() =>
    expect(told('obligation.overdue', reportOwedOn)).toMatchObject([
      { data: { occurrenceId: entry.id, code: 'written-report', owner: 'driver' } },
    ]),
  );
});

test('mail is tried again only for the recipient who put it off', async () => {
  mail.refusals.set('chief@railway.example', 451);
  const entry = await fire(await newVehicle());
  await eventually(async () => expect((await targetView('duty')).lastError).toMatch(/^chief@.*451/));
  mail.refusals.clear();
  await eventually(() =>
    expect(lettersOn(entry).map(({ recipients }) => recipients)).toEqual([
      ['duty@railway.example'],
      ['chief@railway.example'],
    ]),
  );
});

test('a failure shows, backs off, outlives a crash, and keeps its id and its place', async () => {
  await allTold();
  hook.status = 307;
  const vehicle = await newVehicle();
  await release((await flat(vehicle)).id);
  const tries = () =>
    hook.calls.filter(({ body }) => body.type.startsWith('vehicle') && body.data.vehicle === vehicle);
  const failing = async () =>
    bodyOf(await admin.get('/notifications/deliveries?state=failing&target=control'), 200);
  await eventually(async () =>
    expect((await failing()).items).toContainEqual(
      expect.objectContaining({ id: tries()[0].id, attempts: 2 }),
    ),
  );
  expect(tries()[1].at - tries()[0].at).toBeGreaterThan(1500);
  const view = await targetView('control');
  expect(view).toMatchObject({ lastError: 'HTTP 307', address: new URL(hook.settings.url).origin });
  expect(view.waiting).toBeGreaterThan(view.failing);
  const metrics = (await admin.get('/metrics')).body;
  expect(metrics).toMatch(/^footplate_notification_failures_total\{target="control"\} [1-9]/m);
  expect(metrics).toMatch(/^footplate_notifications_waiting\{target="control"\} [1-9]/m);
  bodyOf(await depot.get('/notifications/deliveries'), 403);

  await restart('SIGKILL');
  hook.status = 204;
  bodyOf(await admin.post('/notifications/targets/control/retry'), 200);
  await eventually(() => expect(changes(vehicle)).toEqual(['fit > restricted', 'restricted > fit']), 50_000);
  expect(
    new Set(
      tries()
        .slice(0, -1)
        .map(({ id, raw }) => id + raw),
    ).size,
  ).toBe(1);
}, 120_000);

test('two servers, a rebuild, an import and a restore tell nothing twice', async () => {
  const second = await startServer({ env: server.env });
  const burnt = Array.from({ length: 20 }, () => madeUpNumber(serial++));
  await Promise.all(burnt.map((vehicle, at) => fire(vehicle, at % 2 ? driver : driver.on(second))));
  await eventually(() => expect(burnt.flatMap((vehicle) => told('fire.recorded', vehicle))).toHaveLength(20));
  await second.stop();

  const imported = madeUpNumber(serial++);
  bodyOf(await send(depot, 'vehicles', [fleetHeader, `${imported};120;;;;2020-01-01`]), 201);
  bodyOf(await send(depot, 'log', [logHeader, `${earlier};2020-01-01;Kopog;;;nyitott`]), 201);
  expect((await server.run(['rebuild'])).status).toBe(0);
  await allTold();
  expect([changes(imported), changes(earlier)]).toEqual([[], ['restricted > fit']]);

  const backup = path.join(scratchFolder(), 'backup');
  expect((await server.run(['backup', backup])).status).toBe(0);
  const empty = await startServer({ settings });
  await empty.stop();
  expect(await runCommand(['restore', backup], empty.env)).toMatchObject({ status: 0 });
  await restart('SIGTERM', empty.env);
  [driver, depot] = await Promise.all([server.as('driver'), server.as('depot')]);
  await allTold();

  const ids = hook.taken().map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(told('obligation.overdue', reportOwedOn).filter(({ data }) => data.due === 'sign-off')).toHaveLength(
    1,
  );
}, 180_000);
