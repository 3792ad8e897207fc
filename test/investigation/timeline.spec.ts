import { bodyOf } from '../support/client.js';
import { everyItem } from '../support/every-item.js';
import {
  entries,
  minutesFromNow,
  record,
  registerVehicle,
  repairAndRelease,
  statusOf,
} from '../support/railway.js';
import { startServer, type Account, type TestServer } from '../support/server.js';

let server: TestServer;
let driver: Account, depot: Account, investigator: Account, dispatcher: Account;
beforeAll(async () => {
  server = await startServer();
  [driver, depot, investigator, dispatcher] = await Promise.all([
    server.newAccount(['driver'], 'Minta Ödön'),
    server.newAccount(['depot'], 'Példa Éva'),
    server.newAccount(['investigator'], 'Próba Ilona'),
    server.newAccount(['dispatcher'], 'Teszt Elek'),
  ]);
});
afterAll(() => server.stop());

const timeline = (vehicle: string, query = 'lang=en') =>
  everyItem(investigator, `/vehicles/${vehicle}/timeline?${query}`);
const fitnessChange = ({ statusBefore, statusAfter }) => `${statusBefore.fitness} > ${statusAfter.fitness}`;
const post = async (by: Account, path: string, body = {}) => bodyOf(await by.post(path, body), 200);

test('a fire reads as sentences, with who, both times and the status on either side', async () => {
  const vehicle = await registerVehicle(depot, { number: '91 55 0431 001-1' });
  const occurredAt = minutesFromNow(-140);
  const { id, reference, recordedAt } = await record(driver, entries.fire(vehicle, { occurredAt }));
  await post(investigator, `/occurrences/${id}/findings`, { text: 'Olajszivárgás.', factor: 'causal' });
  await post(investigator, `/occurrences/${id}/obligations/fire-investigation/completion`);
  await repairAndRelease(depot, id);

  const lines = await timeline('431 001');
  const [registered, fire, finding] = lines;
  expect(registered.sentence).toBe('Példa Éva registered 91 55 0431 001-1.');
  expect(fire).toMatchObject({
    actor: driver.id,
    actorName: 'Minta Ödön',
    occurredAt,
    recordedAt,
    reference,
  });
  expect(fire.sentence).toMatch(new RegExp(`^Minta Ödön recorded an entry – .+ \\(${reference}\\)\\.$`));
  expect(fire.details).toContainEqual({ label: 'Description', value: 'Ég a géptér.' });
  expect(finding.details).toEqual([
    { label: 'Finding', value: 'Olajszivárgás.' },
    { label: 'Class', value: 'Causal factor' },
  ]);
  expect(lines.map(fitnessChange)).toEqual([
    'unknown > fit',
    'fit > unfit',
    ...Array(lines.length - 3).fill('unfit > unfit'),
    'unfit > fit',
  ]);
  expect(lines.map(({ event }) => event)).toEqual(
    await everyItem(investigator, `/events?vehicle=${vehicle}`),
  );
  expect((await timeline(vehicle, 'lang=hu'))[1].sentence).toMatch(/^Minta Ödön bejegyzést rögzített – /);
});

test('a correction shows what changed, and the first line keeps what was first said', async () => {
  const vehicle = await registerVehicle(depot);
  const { id } = await record(driver, entries.flat(vehicle, 10));
  await post(driver, `/occurrences/${id}/corrections`, {
    reason: 'Lemértem.',
    facts: { lengthMm: 200 },
    train: '904',
  });

  const [, recorded, corrected] = await timeline(vehicle);
  expect(recorded.details.map(({ value }) => value)).toContain('10 mm');
  expect(corrected.details).toContainEqual({ label: 'Reason', value: 'Lemértem.' });
  expect(corrected.changes).toContainEqual({ label: expect.any(String), before: '10 mm', after: '200 mm' });
  expect(corrected.changes).toContainEqual({ label: 'Train', before: '–', after: '904' });
  expect(corrected.changes.map(({ label }) => label)).not.toContain('Description');
  expect(corrected.statusBefore).toEqual(recorded.statusAfter);
  expect(fitnessChange(corrected)).toBe('fit > restricted');
});

test('a takeover keeps what the driver was told, whatever is corrected later', async () => {
  const vehicle = await registerVehicle(depot, { inspectionValidUntil: minutesFromNow(-60) });
  const { id } = await record(depot, entries.mirel(vehicle));
  const shift = bodyOf(await driver.post('/shifts'), 201);
  const shown = bodyOf(
    await driver.post(`/shifts/${shift.id}/takeovers?lang=en`, { vehicle, train: '8612' }),
    201,
  );
  await post(depot, `/occurrences/${id}/corrections`, { reason: 'Elírás.', description: 'Más szöveg.' });

  const takeover = (await timeline(vehicle)).find(({ type }) => type === 'VehicleTakenOver');
  const told = (wanted: string) =>
    takeover.details.flatMap(({ label, value }) => (label === wanted ? value : []));
  expect(takeover.sentence).toMatch(/^Minta Ödön took over 91 55 0480 \d{3}-\d for train 8612\.$/);
  expect(told('Status shown to the driver')).toEqual([
    expect.stringMatching(/^Restricted; .*Must not leave a depot/),
  ]);
  expect(told('Entry shown')).toEqual([expect.stringContaining('Ok nélküli kényszerfékezés.')]);
  expect(shown.warnings).not.toEqual([]);
  expect(told('Warning given')).toEqual(shown.warnings.map(({ text }) => text));
});

test('a train’s line counts what else bound the vehicle then, and an alarm needs no vehicle', async () => {
  const vehicle = await registerVehicle(depot);
  const other = await record(driver, entries.flat(vehicle, 200));
  await record(driver, entries.note(vehicle, 'Rendben.', { train: 'IC 862' }));
  await repairAndRelease(depot, other.id);
  await record(dispatcher, entries.alarm('862', 120));
  await record(driver, entries.note(vehicle, 'Még mindig.', { train: '862' }));

  const [first, alarm, last, ...more] = await everyItem(investigator, '/trains/IC%20862/timeline?lang=en');
  expect([fitnessChange(first), fitnessChange(last), more]).toEqual([
    'restricted > restricted',
    'fit > fit',
    [],
  ]);
  expect(alarm).toMatchObject({
    actorName: 'Teszt Elek',
    vehicle: null,
    statusBefore: null,
    statusAfter: null,
  });
  expect(alarm.details.map(({ label }) => label)).toContain('Train limits');
});

test('every page, from either end, shows the status that a reader got at the time', async () => {
  const vehicle = await registerVehicle(depot);
  const seen = [(await statusOf(depot, vehicle)).limits];
  async function act<T>(done: Promise<T>) {
    const result = await done;
    seen.push((await statusOf(depot, vehicle)).limits);
    return result;
  }
  const shortCircuit = { kind: 'overhead-fault', facts: { type: 'short-circuit', faultCleared: true } };
  const first = await act(record(driver, entries.note(vehicle, 'Zárlat.', shortCircuit)));
  const flat = await act(record(driver, entries.flat(vehicle, 10)));
  const second = await act(record(driver, entries.note(vehicle, 'Megint.', shortCircuit)));
  await act(post(depot, `/occurrences/${second.id}/withdrawal`, { reason: 'Másik gép.' }));
  await act(
    post(depot, `/occurrences/${first.id}/limits`, { limits: { maxSpeedKmh: 40 }, reason: 'Óvatosság.' }),
  );
  await act(
    post(depot, `/occurrences/${first.id}/deferral`, { until: minutesFromNow(600), reason: 'Alkatrész.' }),
  );
  const permit = { to: 'Szolnok', maxSpeedKmh: 30, until: minutesFromNow(600), reason: 'Műhelybe.' };
  await act(post(depot, `/occurrences/${first.id}/move-permit`, permit));
  await act(post(depot, `/occurrences/${first.id}/repair`, { work: 'Csere.' }));
  await act(post(depot, `/occurrences/${first.id}/release`));
  await act(depot.request('PATCH', `/vehicles/${vehicle}`, { depot: 'Szolnok' }));
  await act(post(depot, `/vehicles/${vehicle}/inspections`, { validUntil: minutesFromNow(9000) }));
  await act(post(depot, `/vehicles/${vehicle}/retirement`, { reason: 'Selejt.' }));
  await act(post(depot, `/vehicles/${vehicle}/reinstatement`, { reason: 'Mégsem.' }));
  await act(
    post(driver, `/occurrences/${flat.id}/corrections`, { reason: 'Nőtt.', facts: { lengthMm: 200 } }),
  );

  const lines = await timeline(vehicle);
  expect(lines.map(({ statusAfter }) => statusAfter)).toEqual(seen);
  expect(lines.slice(1).map(({ statusBefore }) => statusBefore)).toEqual(seen.slice(0, -1));
  expect(fitnessChange(lines[3])).toMatch(/(fit|restricted) > unfit/);
  expect(lines[10].changes).toEqual([{ label: 'Depot', before: '–', after: 'Szolnok' }]);

  for (const order of ['oldest', 'newest']) {
    const oneByOne = [];
    for (let after: string | null = ''; after !== null;) {
      const path = `/vehicles/${vehicle}/timeline?lang=en&limit=1&order=${order}${after && `&after=${after}`}`;
      const page = bodyOf(await investigator.get(path), 200);
      oneByOne.push(...page.items);
      after = page.next;
    }
    expect(oneByOne).toEqual(order === 'oldest' ? lines : lines.toReversed());
  }
});

test('the depot reads a vehicle’s timeline without the raw events, and others do not read it', async () => {
  const vehicle = await registerVehicle(depot);
  expect(bodyOf(await depot.get(`/vehicles/${vehicle}/timeline`), 200).items).toMatchObject([
    { event: null },
  ]);
  expect((await depot.get('/trains/862/timeline')).status).toBe(403);
  for (const other of [driver, dispatcher])
    expect((await other.get(`/vehicles/${vehicle}/timeline`)).status).toBe(403);
  expect((await investigator.get('/vehicles/999%20999/timeline')).status).toBe(404);
  expect(bodyOf(await investigator.get('/trains/none/timeline'), 422).errors[0].field).toBe('train');
});
