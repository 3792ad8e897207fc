import { readPdf } from '../reports/read-pdf.js';
import { bodyOf } from '../support/client.js';
import { everyItem } from '../support/every-item.js';
import { entries, minutesFromNow, owed, record, registerVehicle } from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

let server: TestServer;
let driver, depot, vehicle;
beforeAll(async () => {
  server = await startServer();
  depot = await server.as('depot');
});
beforeEach(
  async () =>
    ([driver, vehicle] = await Promise.all([server.newAccount(['driver']), registerVehicle(depot)])),
);
afterAll(() => server.stop());

const start = async (minutesAgo = 0) =>
  bodyOf(await driver.post('/shifts', { occurredAt: minutesFromNow(-minutesAgo) }), 201).id;
const read = async (path: string) => bodyOf(await driver.get(path), 200);
const overdue = async () =>
  owed({ obligations: await everyItem(driver, '/obligations?state=overdue&assignee=me') });

test('a reason lets the driver sign off, and makes the report overdue until it is filed', async () => {
  const shift = await start();
  const { id } = await record(driver, entries.flat(vehicle, 80));
  expect(await overdue()).toEqual([]);
  bodyOf(await driver.post(`/shifts/${shift}/sign-off`, { reason: 'Rosszullét.' }), 200);
  expect(await overdue()).toEqual(['written-report']);
  expect((await server.anonymous.get('/metrics')).body).toMatch(/^footplate_overdue_obligations 1$/m);
  bodyOf(await driver.post(`/occurrences/${id}/written-report`), 200);
  expect(await overdue()).toEqual([]);
});

test('starting a shift abandons the one that was never signed off', async () => {
  const first = await start(600);
  await record(driver, entries.flat(vehicle, 80));
  const second = await start();
  expect((await read('/shifts')).items).toMatchObject([
    { id: second, state: 'open' },
    { id: first, state: 'abandoned' },
  ]);
  expect(await overdue()).toEqual(['written-report']);
  expect(bodyOf(await driver.post(`/shifts/${first}/takeovers`, { vehicle }), 409).code).toBe('shift-ended');
  bodyOf(await driver.post(`/shifts/${second}/sign-off`), 200);
});

test('an entry goes to the shift it names, else where it happened, else the open one, else none', async () => {
  const placeOf = async (more: object) => {
    const answered = await record(driver, entries.note(vehicle, 'Szöveg.', more));
    const { shiftId, late } = await read(`/occurrences/${answered.id}`);
    expect(answered).toMatchObject({ shiftId, late });
    return [shiftId, late];
  };
  expect(await placeOf({})).toEqual([null, false]);
  const ended = await start(600);
  bodyOf(await driver.post(`/shifts/${ended}/sign-off`), 200);
  expect(await placeOf({ occurredAt: minutesFromNow(1) })).toEqual([null, false]);
  const open = await start();
  expect(await placeOf({})).toEqual([open, false]);
  expect(await placeOf({ shiftId: ended })).toEqual([ended, true]);
  expect(await placeOf({ occurredAt: minutesFromNow(-300) })).toEqual([ended, true]);
  expect(await placeOf({ occurredAt: minutesFromNow(-700) })).toEqual([open, false]);
});

test('another driver can neither read nor use a shift, and the depot can read it', async () => {
  const shift = await start();
  const other = await server.as('driver');
  expect((await other.get(`/shifts/${shift}`)).status).toBe(403);
  expect((await other.post(`/shifts/${shift}/sign-off`)).status).toBe(403);
  expect(await everyItem(other, `/shifts?driver=${driver.id}`)).toEqual([]);
  expect(bodyOf(await depot.get(`/shifts/${shift}`), 200).driverName).toBe(driver.name);
});

test('a takeover shows the open defects, and warns of another train and of an inspection that ends on the way', async () => {
  const spring = { facts: { type: 'spring-broken' }, train: '8612' };
  const { id } = await record(driver, entries.flat(vehicle, 0, spring));
  bodyOf(await depot.post(`/vehicles/${vehicle}/inspections`, { validUntil: minutesFromNow(60) }), 200);
  const shift = await start();
  const takeOver = async (train: string, minutes: number) =>
    bodyOf(
      await driver.post(`/shifts/${shift}/takeovers`, {
        vehicle,
        train,
        expectedArrival: minutesFromNow(minutes),
      }),
      201,
    );

  expect(await takeOver('8612', 50)).toMatchObject({ warnings: [], occurrences: [{ id }] });
  const { warnings } = await takeOver('8614', 70);
  expect(warnings.map(({ code }) => code).sort()).toEqual(['inspection-lapses-en-route', 'other-train']);
  expect((await read(`/shifts/${shift}`)).takeovers[1].warnings).toEqual(warnings);
});

test('a report that is sent later shows when it arrived, beside the time that its signer gives', async () => {
  const printed = async (report: object) => {
    const { id } = await record(driver, entries.flat(vehicle, 80, { occurredAt: minutesFromNow(-600) }));
    bodyOf(await driver.post(`/occurrences/${id}/written-report`, report), 200);
    return (await readPdf(await read(`/occurrences/${id}/written-report.pdf?lang=en`))).text;
  };
  expect(await printed({ occurredAt: minutesFromNow(-500) })).toContain('Received at');
  expect(await printed({})).not.toContain('Received at');
});
