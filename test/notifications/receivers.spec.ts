import { setTimeout as pause } from 'node:timers/promises';
import { bodyOf, type Client } from '../support/client.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { entries, record, registerVehicle, repairAndRelease } from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';
import { mailListener, webhookListener } from './listeners.js';

const [duty, full] = ['duty@railway.example', 'Full@Railway.example'];
let hook: Awaited<ReturnType<typeof webhookListener>>;
let mail: Awaited<ReturnType<typeof mailListener>>;
let server: TestServer, second: TestServer;
let depot: Client, admin: Client;

beforeAll(async () => {
  [hook, mail] = [await webhookListener('control'), await mailListener()];
  const emails = [{ name: 'duty', to: [duty, full], language: 'en', types: ['vehicle.fitness_changed'] }];
  const webhooks = [{ ...hook.settings, types: ['fire.recorded'] }];
  server = await startServer({ settings: { notifications: { webhooks, smtp: mail.settings, emails } } });
  second = await startServer({ env: server.env });
  [depot, admin] = await Promise.all([server.as('depot'), server.admin()]);
});
afterAll(async () => {
  await Promise.all([server.stop(), second.stop()]);
  await Promise.all([hook.close(), mail.close()]);
});

const sql = (text: string) => query(server.env.DATABASE_URL!, text);
const view = async (name: string) =>
  bodyOf(await admin.get('/notifications/targets'), 200).items.find((one) => one.name === name);
const allDelivered = (name: string) => eventually(async () => expect((await view(name)).waiting).toBe(0));
const heardBy = (address: string, vehicle: string) =>
  mail.letters
    .filter(({ recipients }) => recipients.some((one) => one.toLowerCase() === address.toLowerCase()))
    .flatMap(({ mail: { subject } }) =>
      subject!.replace(/\D/g, '') === vehicle ? subject!.split(': ')[1] : [],
    );

describe('mail', () => {
  test('a recipient who answers 452 holds up only their own letters, and gets them in order later', async () => {
    mail.refusals.set('Full@railway.example', 452);
    const vehicle = await registerVehicle(depot);
    await repairAndRelease(depot, (await record(depot, entries.flat(vehicle, 80))).id);
    await record(depot, entries.fire(vehicle));
    await eventually(() => expect(heardBy(duty, vehicle)).toEqual(['Restricted', 'Fit', 'Unfit']));
    expect(await view('duty')).toMatchObject({
      waiting: 3,
      failing: 1,
      lastError: expect.stringContaining('452'),
    });

    mail.refusals.clear();
    await allDelivered('duty');
    expect([heardBy(duty, vehicle), heardBy(full, vehicle)]).toEqual(
      Array(2).fill(['Restricted', 'Fit', 'Unfit']),
    );
  });

  test('a letter that takes longer to accept than a claim lasts is sent once, and holds up no other', async () => {
    mail.filter.done = pause(35_000);
    const [slow, next] = [await registerVehicle(depot), await registerVehicle(depot)];
    await record(depot, entries.flat(slow, 80));
    await eventually(() => expect(heardBy(duty, slow)).toHaveLength(1));
    const accepted = mail.filter.done;
    mail.filter.done = Promise.resolve();
    await record(depot, entries.flat(next, 80));
    await eventually(() => expect(heardBy(duty, next)).toHaveLength(1));

    await accepted;
    await allDelivered('duty');
    expect(heardBy(duty, slow)).toHaveLength(1);
  }, 90_000);
});

describe('a webhook', () => {
  const burn = async () => (await record(depot, entries.fire(await registerVehicle(depot)))).id;
  const delivered = () => hook.taken().map(({ data }) => data.occurrenceId);
  beforeEach(async () => {
    await allDelivered('control');
    hook.calls.length = 0;
  });

  test.each([
    [503, 'in seconds', () => '3600'],
    [429, 'as a date', () => new Date(Date.now() + 3_600_000).toUTCString()],
  ])(
    'that answers %i with Retry-After %s is sent nothing until then, or until the admin says so',
    async (status, _, retryAfter) => {
      Object.assign(hook, { status, headers: { 'retry-after': retryAfter() } });
      const first = await burn();
      await eventually(async () => expect((await view('control')).failing).toBe(1));
      Object.assign(hook, { status: 204, headers: {} });
      const later = await burn();
      await eventually(async () => expect((await view('control')).waiting).toBe(2));
      await pause(3000);
      expect(hook.calls).toHaveLength(1);
      expect((Date.parse((await view('control')).pausedUntil) - hook.calls[0].at) / 3_600_000).toBeCloseTo(
        1,
        1,
      );

      bodyOf(await admin.post('/notifications/targets/control/retry'), 200);
      await eventually(() => expect(delivered().sort()).toEqual([first, later].sort()));
    },
  );

  test('that answers 410 is disabled, and once enabled gets all that has waited, however long', async () => {
    hook.status = 410;
    const first = await burn();
    await eventually(async () =>
      expect(await view('control')).toMatchObject({ disabledAt: expect.any(String), lastError: 'HTTP 410' }),
    );
    hook.status = 204;
    const later = await burn();
    await eventually(async () => expect((await view('control')).waiting).toBe(2));
    bodyOf(await admin.post('/notifications/targets/control/retry'), 200);
    expect((await admin.get('/metrics')).body).toContain(
      'footplate_notification_target_disabled{target="control"} 1',
    );

    // A start prunes.
    await sql("UPDATE notifications SET created_at = now() - interval '40 days'");
    await second.stop();
    second = await startServer({ env: server.env });
    await eventually(async () =>
      expect(await sql("SELECT FROM notifications WHERE type = 'fire.recorded'")).toHaveLength(2),
    );
    expect(hook.calls).toHaveLength(1);

    expect(bodyOf(await admin.post('/notifications/targets/control/enabling'), 200)).toEqual({ waiting: 2 });
    await eventually(() => expect(delivered().sort()).toEqual([first, later].sort()));
    expect((await view('control')).disabledAt).toBeNull();
  });
});
