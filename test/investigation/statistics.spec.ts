import { depotLimitsRule } from '#rulebook/vehicle-status';
import { bodyOf } from '../support/client.js';
import { createDatabase } from '../support/database.js';
import { entries, minutesFromNow, record, registerVehicle } from '../support/railway.js';
import { rawAppender } from '../support/raw-events.js';
import { startServer, type Account, type TestServer } from '../support/server.js';

let server: TestServer;
let depot: Account, dispatcher: Account, investigator: Account;
let appendRaw: ReturnType<typeof rawAppender>;
beforeAll(async () => {
  const url = await createDatabase();
  server = await startServer({ env: { DATABASE_URL: url } });
  [depot, dispatcher, investigator] = await Promise.all(
    ['depot', 'dispatcher', 'investigator'].map((role) => server.as(role)),
  );
  appendRaw = rawAppender(url, depot.id);
});
afterAll(() => server.stop());

const utc = (time: string) => new Date(`${time}Z`).toISOString();
const at = (time: string, more = {}) => ({ occurredAt: utc(time), ...more });
const statistics = async (query: string) =>
  bodyOf(await investigator.get(`/statistics?lang=en&${query}`), 200).items;
const figuresOf = async (vehicle: string, query = '') =>
  (await statistics(`by=vehicle&${query}`)).find(({ key }) => key === vehicle);

/** The depot's acts take no time of their own over HTTP. */
const act = (occurrence, type: string, data: object, time: string) =>
  appendRaw(`occurrence-${occurrence.id}`, ++occurrence.revision, type, data, utc(time));
async function release(occurrence, time: string) {
  await act(occurrence, 'DefectRepaired', { work: 'Csere.' }, time);
  await act(occurrence, 'VehicleReleased', { note: null }, time);
}
async function unfit(vehicle: string, from: string, until?: string) {
  const occurrence = await record(
    depot,
    entries.flat(vehicle, 200, at(from, { driverLimits: { fitness: 'unfit' } })),
  );
  if (until) await release(occurrence, until);
  return occurrence;
}

test('overlapping occurrences on one vehicle count their hours once, and two vehicles twice', async () => {
  const [one, other] = [
    await registerVehicle(depot, { series: '480', depot: 'Ferencváros' }),
    await registerVehicle(depot, { series: '480' }),
  ];
  await unfit(one, '2020-05-04T00:00', '2020-05-04T10:00');
  await unfit(one, '2020-05-04T06:00', '2020-05-04T12:00');
  await unfit(other, '2020-05-04T00:00', '2020-05-04T01:30');
  await record(depot, entries.mirel(other, at('2020-05-05T00:00')));
  await record(depot, entries.note(other, 'Rendben.', at('2020-05-05T00:00')));
  const wrong = await unfit(other, '2020-05-06T00:00');
  bodyOf(await depot.post(`/occurrences/${wrong.id}/withdrawal`, { reason: 'Téves.' }), 200);

  const by = (grouping: string) => statistics(`by=${grouping}&from=2020-05-01&to=2020-05-31`);
  expect(await by('series')).toEqual([
    { key: '480', label: '480', count: 5, medianHoursToRelease: 6, hoursUnfit: 13.5 },
  ]);
  expect(await by('vehicle')).toMatchObject([
    { key: other, count: 3, medianHoursToRelease: 1.5, hoursUnfit: 1.5 },
    { key: one, count: 2, medianHoursToRelease: 8, hoursUnfit: 12 },
  ]);
  expect(await by('depot')).toMatchObject([
    { key: null, label: 'Not given', count: 3 },
    { key: 'Ferencváros', count: 2 },
  ]);
  expect(await by('kind')).toMatchObject([
    { key: 'defect', label: 'Vehicle defect', count: 3, hoursUnfit: 13.5 },
    { key: 'isolation', count: 1, medianHoursToRelease: null, hoursUnfit: 0 },
    { key: 'log-entry', count: 1 },
  ]);
  expect(await by('type&kind=defect')).toMatchObject([{ key: 'wheel-flat', count: 3 }]);
  expect(await by('mirel-code')).toMatchObject([{ key: 'ERR15', count: 1 }]);

  const path = '/statistics?from=2020-05-01&to=2020-05-31&limit=2';
  const { next } = bodyOf(await depot.get(path), 200);
  expect(bodyOf(await depot.get(`${path}&after=${next}`), 200)).toMatchObject({
    items: [{ key: 'log-entry' }],
    next: null,
  });
});

test('months go by Budapest time, and hours to the month and the period in which they passed', async () => {
  const vehicle = await registerVehicle(depot);
  // 00:30 on 1 March in Budapest, until 02:00 on 1 April. The clock change takes an hour from March.
  await unfit(vehicle, '2021-02-28T23:30', '2021-04-01T00:00');
  expect(await statistics('by=month&from=2021-01-01&to=2021-12-31')).toMatchObject([
    { key: '2021-03', count: 1, hoursUnfit: 31 * 24 - 1 - 0.5 },
    { key: '2021-04', count: 0, medianHoursToRelease: null, hoursUnfit: 2 },
  ]);
  expect(await figuresOf(vehicle, 'from=2021-03-10&to=2021-03-11')).toMatchObject({
    count: 0,
    hoursUnfit: 48,
  });
  expect(await statistics('from=2021-03-11&to=2021-03-10')).toEqual([]);
  expect(await statistics('by=month&from=2999-01-01')).toEqual([]);
});

test('the depot’s tightening counts from when it was set, and a correction from the start', async () => {
  const [tightened, corrected] = [await registerVehicle(depot), await registerVehicle(depot)];
  const flat = await record(depot, entries.flat(tightened, 70, at('2022-01-10T00:00')));
  await act(
    flat,
    'LimitsTightened',
    { reason: 'Repedt.', rule: depotLimitsRule({ fitness: 'unfit' }) },
    '2022-01-10T05:00',
  );
  await release(flat, '2022-01-10T08:00');
  expect(await figuresOf(tightened)).toMatchObject({ medianHoursToRelease: 8, hoursUnfit: 3 });

  const { id } = await record(depot, entries.flat(corrected, 70, { occurredAt: minutesFromNow(-240) }));
  bodyOf(
    await depot.post(`/occurrences/${id}/corrections`, {
      reason: 'Repedt.',
      driverLimits: { fitness: 'unfit' },
    }),
    200,
  );
  expect((await figuresOf(corrected)).hoursUnfit).toBeCloseTo(4, 1);
});

test('an alarm’s vehicle is unfit from the findings that say so', async () => {
  const vehicle = await registerVehicle(depot);
  const alarm = await record(dispatcher, entries.alarm('862', 85, at('2023-06-01T00:00', { vehicle })));
  const findings = at('2023-06-01T02:00', { note: 'Csapágyhiba.', fitToRun: false });
  const found = bodyOf(
    await dispatcher.post(`/occurrences/${alarm.id}/obligations/record-findings/completion`, findings),
    200,
  );
  await release(found, '2023-06-01T09:00');
  expect((await figuresOf(vehicle)).hoursUnfit).toBe(7);
});

test('a second short circuit makes the vehicle unfit until its own release', async () => {
  const vehicle = await registerVehicle(depot);
  const facts = { type: 'short-circuit', faultCleared: true };
  const shortCircuit = (time: string) =>
    record(depot, entries.note(vehicle, 'Zárlat.', at(time, { kind: 'overhead-fault', facts })));
  const [second, first] = [await shortCircuit('2024-02-01T04:00'), await shortCircuit('2024-02-01T00:00')];
  await release(first, '2024-02-01T09:00');
  await release(second, '2024-02-01T20:00');
  await shortCircuit('2024-02-02T00:00');
  expect(await figuresOf(vehicle)).toMatchObject({ count: 3, hoursUnfit: 16 });
});

test('a vehicle that is never repaired stops counting when it is retired', async () => {
  const vehicle = await registerVehicle(depot);
  await unfit(vehicle, '2025-01-01T00:00');
  await appendRaw(`vehicle-${vehicle}`, 1, 'VehicleRetired', { reason: 'Selejt.' }, utc('2025-01-03T00:00'));
  bodyOf(await depot.request('PATCH', `/vehicles/${vehicle}`, { depot: 'Istvántelek' }), 200);
  expect((await figuresOf(vehicle)).hoursUnfit).toBe(48);
});

test('an unknown grouping is refused by name, and a dispatcher reads no statistics', async () => {
  expect(bodyOf(await investigator.get('/statistics?by=driver'), 422).errors[0].field).toBe('by');
  expect((await dispatcher.get('/statistics')).status).toBe(403);
});
