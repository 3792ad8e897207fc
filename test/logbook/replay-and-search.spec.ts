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
import { startServer, type TestServer } from '../support/server.js';

let server: TestServer;
let driver, depot, investigator;
beforeAll(async () => {
  server = await startServer();
  [driver, depot, investigator] = await Promise.all(
    ['driver', 'depot', 'investigator'].map((role) => server.as(role)),
  );
});
afterAll(() => server.stop());

describe('replay', () => {
  const speedOf = async (vehicle: string, moment: object) =>
    (await statusOf(investigator, vehicle, `?${new URLSearchParams(moment)}`)).limits.maxSpeedKmh;
  const serverTime = async (vehicle: string) => (await statusOf(depot, vehicle)).asOf;

  test('an entry recorded late binds from when it happened, but was not known then', async () => {
    const vehicle = await registerVehicle(depot);
    const beforeRecording = await serverTime(vehicle);
    const [before, happened, after] = [-141, -140, -120].map(minutesFromNow);
    const { id } = await record(driver, entries.flat(vehicle, 80, { occurredAt: happened }));
    const beforeRelease = await serverTime(vehicle);
    await repairAndRelease(depot, id);

    expect(await speedOf(vehicle, { at: before })).toBeNull();
    expect(await speedOf(vehicle, { at: happened })).toBe(40);
    expect(await speedOf(vehicle, { knownAt: after })).toBeNull();
    expect(await speedOf(vehicle, { at: after, knownAt: beforeRecording })).toBeNull();
    expect(await speedOf(vehicle, { at: after, knownAt: beforeRelease })).toBe(40);
    expect(await speedOf(vehicle, { at: minutesFromNow(60), knownAt: beforeRelease })).toBe(40);
    expect(await speedOf(vehicle, { at: minutesFromNow(60) })).toBeNull();
    expect((await statusOf(investigator, vehicle, `?knownAt=${after}`)).limits.fitness).toBe('unknown');
  });

  test('a correction changes how it was, and not how it was known', async () => {
    const vehicle = await registerVehicle(depot);
    const { id } = await record(driver, entries.flat(vehicle, 80, { occurredAt: minutesFromNow(-60) }));
    const then = await serverTime(vehicle);
    const correction = { reason: 'Megmérve.', facts: { lengthMm: 120 }, occurredAt: minutesFromNow(-30) };
    bodyOf(await depot.post(`/occurrences/${id}/corrections`, correction), 200);
    expect(await speedOf(vehicle, { at: then })).toBe(20);
    expect(await speedOf(vehicle, { knownAt: then })).toBe(40);
    expect(await speedOf(vehicle, { at: minutesFromNow(-45) })).toBeNull();
    expect(await speedOf(vehicle, { at: minutesFromNow(-45), knownAt: then })).toBe(40);
  });
});

describe('search', () => {
  let pantograph, mirel;
  const found = async (reader, q: string) =>
    (await everyItem(reader, `/occurrences?q=${encodeURIComponent(q)}`)).map(({ id }) => id);

  beforeAll(async () => {
    const vehicle = await registerVehicle(depot, { number: '91 55 0431 001-1', aliases: ['V43 1001'] });
    pantograph = await record(
      driver,
      entries.note(await registerVehicle(depot), 'Áramszedője szikrázik a hídnál.'),
    );
    mirel = await record(driver, entries.mirel(vehicle, { train: 'IC 8612' }));
    const report = { necessity: 'Nem oldható.', symptom: 'Villódzott a kijelző.' };
    bodyOf(await driver.post(`/occurrences/${mirel.id}/written-report`, report), 200);
    bodyOf(
      await investigator.post(`/occurrences/${mirel.id}/findings`, {
        text: 'Korrodált csatlakozó.',
        factor: 'causal',
      }),
      200,
    );
  });

  test.each(['aramszedo', 'ÁRAMSZEDŐ', 'áramszedők', 'áramszedőről', 'aramszedovel', 'híd szikrázik'])(
    '%s finds the words in any form',
    async (q) => {
      expect(await found(driver, q)).toEqual([pantograph.id]);
    },
  );

  test.each([
    'ERR15',
    'err 15',
    'Err-15',
    'E15',
    '15',
    '8612',
    '431 001',
    '431-001 mirel',
    '91 55 0431 001-1',
    'v43-1001',
  ])('%s finds the isolation', async (q) => {
    expect(await found(driver, q)).toEqual([mirel.id]);
  });

  test('a reference finds its occurrence, and other words or operators find nothing', async () => {
    expect(await found(driver, mirel.reference)).toEqual([mirel.id]);
    for (const q of ['err 16', 'áramszedő mirel', "' | !:*&(", '~korrodalt x'])
      expect(await found(driver, q)).toEqual([]);
  });

  test('pages of a common word and of one long past come newest first, with no gap', async () => {
    const vehicle = await registerVehicle(depot);
    const ids = [];
    for (let count = 0; count < 45; count++) {
      ids.unshift(
        (await record(driver, entries.note(vehicle, count < 3 ? 'Homokoló, régi.' : 'Homokoló.'))).id,
      );
    }
    for (const [q, expected] of [
      ['homokolo', ids.slice(0, 2)],
      ['regi', ids.slice(-3, -1)],
    ]) {
      const first = bodyOf(await driver.get(`/occurrences?q=${q}&limit=1`), 200);
      const second = bodyOf(await driver.get(`/occurrences?q=${q}&limit=1&after=${first.next}`), 200);
      expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(expected);
    }
  });

  test('a report and its findings are neither shown to others nor found by them', async () => {
    for (const other of [await server.newAccount(['driver']), await server.as('dispatcher')]) {
      for (const q of ['villódzott', 'korrodált', 'mirel korrodált'])
        expect(await found(other, q)).toEqual([]);
      for (const path of [
        `/occurrences/${mirel.id}`,
        '/occurrences',
        '/vehicles/431001',
        '/vehicles/431001/log',
      ]) {
        expect(JSON.stringify(bodyOf(await other.get(path), 200))).not.toMatch(/Villódzott|Korrodált/);
      }
    }
    for (const reader of [driver, depot, investigator])
      expect(await found(reader, 'mirel villódzott')).toEqual([mirel.id]);
  });
});

test('the same fault within 30 days of its release is flagged and listed as a repeat', async () => {
  const vehicle = await registerVehicle(depot);
  const first = await record(driver, entries.mirel(vehicle));
  expect((await record(driver, entries.mirel(vehicle))).repeatOf).toBeNull();
  await repairAndRelease(depot, first.id);
  await statusOf(depot, vehicle);
  const again = await record(driver, entries.mirel(vehicle));
  await record(driver, entries.mirel(vehicle, { facts: { type: 'failure', system: 'evm' } }));
  await record(driver, entries.mirel(await registerVehicle(depot)));
  expect(again.repeatOf).toBe(first.id);
  expect(await everyItem(depot, '/occurrences?repeat=true')).toMatchObject([
    { id: again.id, repeatOf: first.id },
  ]);
});
