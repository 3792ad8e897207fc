import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { bodyOf } from '../support/client.js';
import { everyItem } from '../support/every-item.js';
import {
  entries,
  minutesFromNow,
  newVehicleNumber,
  owed,
  record,
  registerVehicle,
  statusOf,
} from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

let server: TestServer;
let driver, depot, dispatcher, investigator;
beforeAll(async () => {
  server = await startServer();
  const roles = ['driver', 'depot', 'dispatcher', 'investigator'];
  [driver, depot, dispatcher, investigator] = await Promise.all(roles.map((role) => server.as(role)));
});
afterAll(() => server.stop());

const eventsOf = (occurrence: string) => everyItem(investigator, `/events?occurrence=${occurrence}`);
const fieldsOf = (answer) => bodyOf(answer, 422).errors.map(({ field }) => field);
const countOf = (answers, status: number) => answers.filter((answer) => answer.status === status).length;

describe('retries', () => {
  test('twenty identical submissions at once give one event', async () => {
    const entry = entries.flat(await registerVehicle(depot), 80, { id: randomUUID() });
    const answers = await Promise.all(Array.from({ length: 20 }, () => driver.post('/occurrences', entry)));
    expect([countOf(answers, 201), countOf(answers, 200)]).toEqual([1, 19]);
    expect(await eventsOf(entry.id)).toHaveLength(1);
    expect(bodyOf(await driver.post('/occurrences', { ...entry, description: 'Más.' }), 409).code).toBe(
      'already-exists',
    );
  });

  test('an Idempotency-Key carries a command out once, and fits no other content', async () => {
    const { id } = await record(driver, entries.flat(await registerVehicle(depot), 80));
    const send = (text: string) =>
      investigator.post(`/occurrences/${id}/findings`, { text }, { 'idempotency-key': 'k' });
    expect(countOf(await Promise.all(Array.from({ length: 20 }, () => send('Ok.'))), 200)).toBe(20);
    expect(bodyOf(await send('Más.'), 409).code).toBe('idempotency-key-reused');
    expect(await eventsOf(id)).toHaveLength(2);
  });

  test('an old expectedRevision is refused', async () => {
    const { id, revision } = await record(driver, entries.flat(await registerVehicle(depot), 80));
    bodyOf(
      await depot.post(`/occurrences/${id}/repair`, { work: 'Eszterga.', expectedRevision: revision }),
      200,
    );
    const stale = await depot.post(`/occurrences/${id}/release`, { expectedRevision: revision });
    expect(bodyOf(stale, 409)).toMatchObject({ code: 'revision-conflict', revision: 1 });
  });
});

describe('vehicle numbers', () => {
  test('any spelling finds the vehicle, and a short form that two share names both', async () => {
    await registerVehicle(depot, { number: '94 55 1415 096-6 H-START', aliases: ['V43 1001'] });
    for (const typed of ['415 096', '1415-096', '94 55 1415 096-6', 'v43-1001']) {
      expect((await statusOf(driver, typed)).number).toBe('945514150966');
    }
    const twin = await registerVehicle(depot, { number: newVehicleNumber('94550415096') });
    const [{ message }] = bodyOf(
      await driver.post('/occurrences', entries.note('415 096', 'Szöveg.')),
      422,
    ).errors;
    expect(message).toContain('94 55 1415 096-6');
    expect(message).toContain(`94 55 0415 096-${twin.at(-1)}`);
  });

  test('a full number that nobody registered is accepted, and reads unknown at best', async () => {
    const stranger = newVehicleNumber();
    expect(await statusOf(driver, stranger)).toMatchObject({
      registered: false,
      limits: { fitness: 'unknown' },
    });
    await record(driver, entries.fire(stranger));
    expect((await everyItem(depot, '/vehicles?fitness=unfit')).map(({ number }) => number)).toContain(
      stranger,
    );
    expect(fieldsOf(await driver.post('/occurrences', entries.fire('999 999')))).toEqual(['vehicle']);
    expect((await driver.get('/vehicles/999999')).status).toBe(404);
  });

  const realNumbers = `${process.env.FOOTPLATE_TEST_DATA}/vehicle-numbers.txt`;
  (existsSync(realNumbers) ? test : test.skip)('every real number registers', async () => {
    const real = await startServer();
    try {
      const keeper = await real.as('depot');
      const numbers = readFileSync(realNumbers, 'utf8').trim().split(/\s+/);
      expect(await Promise.all(numbers.map((number) => registerVehicle(keeper, { number })))).toEqual(
        numbers,
      );
    } finally {
      await real.stop();
    }
  });
});

describe('bad input', () => {
  test.each([
    ['vehicle', { vehicle: '91 55 0431 001-2' }],
    ['occurredAt', { occurredAt: '2026-03-29T02:30' }],
    ['occurredAt', { occurredAt: minutesFromNow(60) }],
    ['description', { description: 'a\0b' }],
    ['description', { description: 'x'.repeat(20_001) }],
    ['facts.lengthMm', { facts: { type: 'wheel-flat' } }],
    ['colour', { colour: 'red' }],
    ['shiftId', { shiftId: randomUUID() }],
    ['replaces', { replaces: randomUUID() }],
  ])('a wrong %s is named, and nothing is written', async (field, wrong) => {
    const id = randomUUID();
    expect(
      fieldsOf(await driver.post('/occurrences', entries.flat(newVehicleNumber(), 80, { id, ...wrong }))),
    ).toEqual([field]);
    expect(await eventsOf(id)).toEqual([]);
  });

  test.each(['/occurrences', '/obligations', '/vehicles', '/shifts', '/events'])(
    '%s refuses a made-up cursor',
    async (list) => {
      expect(fieldsOf(await investigator.get(`${list}?after=x_y`))).toEqual(['after']);
    },
  );
});

describe('what the recorder has done already', () => {
  test('is completed, but what is not theirs stays open with a warning', async () => {
    const entry = entries.mirel(await registerVehicle(depot), { done: ['notify-traffic-control', 'repair'] });
    const recorded = await record(driver, entry);
    expect(owed(recorded)).toEqual(['notify-fleet-control', 'repair', 'written-report']);
    expect(recorded.warnings).toMatchObject([{ code: 'not-done', text: expect.stringContaining('repair') }]);
  });
});

test('an assessment speaks the reader’s language and stores nothing', async () => {
  const entry = entries.flat(await registerVehicle(depot), 101, { id: randomUUID() });
  const [hu, en] = await Promise.all(
    ['hu', 'en'].map(async (lang) => bodyOf(await driver.post(`/assessments?lang=${lang}`, entry), 200)),
  );
  expect(en.limits).toMatchObject({ maxSpeedKmh: 20, trainTo: 'depot', aloneTo: 'depot' });
  expect(hu.rules[0].clause).toBe('E.1 I 6.3.2.1.1');
  expect(hu.rules[0].text).not.toBe(en.rules[0].text);
  expect(await eventsOf(entry.id)).toEqual([]);
});

describe('a hot-box alarm', () => {
  test('comes from a detector’s key, which can do nothing else and stops working when revoked', async () => {
    const admin = await server.admin();
    const { id, key } = bodyOf(await admin.post('/api-keys', { name: 'Dinnyés' }), 201);
    const send = (entry: object) =>
      server.anonymous.post('/occurrences', entry, { authorization: `Bearer ${key}` });
    const alarm = bodyOf(await send(entries.alarm('4502', 80)), 201);
    expect(alarm.assessment.details).toMatchObject({ level: 'orange', stopAt: 'Székesfehérvár' });
    expect((await send(entries.fire(newVehicleNumber()))).status).toBe(403);
    bodyOf(await admin.post(`/api-keys/${id}/revocation`), 200);
    expect((await send(entries.alarm('4502', 80))).status).toBe(401);
  });

  test('holds its train until the findings and the ready report, and its vehicle by what was found', async () => {
    const vehicle = await registerVehicle(depot);
    const { id } = await record(dispatcher, entries.alarm('4504', 100, { vehicle }));
    const complete = (code: string, body = {}) =>
      dispatcher.post(`/occurrences/${id}/obligations/${code}/completion`, body);
    const shift = bodyOf(await driver.post('/shifts'), 201);
    const other = await registerVehicle(depot);
    const trainLimits = async (train: string, taken = other) =>
      bodyOf(await driver.post(`/shifts/${shift.id}/takeovers`, { vehicle: taken, train }), 201).trainLimits;

    expect((await statusOf(depot, vehicle)).limits.trainTo).toBe('nowhere');
    expect((await trainLimits('IC 4504')).trainTo).toBe('nowhere');
    expect((await trainLimits('4506', await registerVehicle(depot))).trainTo).toBe('anywhere');
    expect(owed(bodyOf(await complete('ready-report'), 409))).toEqual(['record-findings']);
    expect(fieldsOf(await complete('record-findings'))).toEqual(['note', 'fitToRun']);

    const findings = { note: 'Olvadt csapágy.', fitToRun: false, trainLimits: { maxSpeedKmh: 60 } };
    expect(owed(bodyOf(await complete('record-findings', findings), 200))).toContain('repair');
    bodyOf(await complete('ready-report', { detached: true }), 200);
    expect((await statusOf(depot, vehicle)).limits.fitness).toBe('unfit');
    expect(await trainLimits('4504')).toEqual({ maxSpeedKmh: 60, trainTo: 'anywhere' });
  });
});
