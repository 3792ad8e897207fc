import { moment, reason, yardWithDesks } from '../mistakes/desks.js';
import { readPdf } from '../reports/read-pdf.js';
import { entries, owed } from '../support/railway.js';
import { codesOf, faults, hoursAgo } from './train-yard.js';

const yard = yardWithDesks();
const { act, get, fitness, register } = yard;

/** A driver at work on a train, who makes log entries on its locomotive. */
async function onTheRoad() {
  const [[vehicle], driver, train] = await Promise.all([yard.vehicles(1), yard.driver(5), yard.train()]);
  await driver.takeOver(vehicle, train, { ago: 4 });
  const log = (facts: object, ago?: number, more = {}) =>
    driver.record(entries.note(vehicle, 'Napló.', { facts, ...more }), ago);
  return {
    ...{ vehicle, driver, train, log },
    passes: (test: string, ago?: number, more = {}) =>
      log({ type: 'brake-test', test, passed: true }, ago, more),
    holds: async () => codesOf((await driver.clearance()).beforeMoving),
  };
}

describe('a passed brake test', () => {
  test('settles the test that was owed, everywhere, and its withdrawal brings that back', async () => {
    const { vehicle, driver, train, log, passes, holds } = await onTheRoad();
    const due = await log({ type: 'brake-test-due', reason: 'pipe-opened' }, 3);
    const before = await moment();
    const full = await passes('T', 2);

    expect(await holds()).toEqual([]);
    expect(codesOf((await driver.clearance()).afterDeparture)).toContain('brake-test-v');
    const { obligations } = await get(`/occurrences/${due.id}`);
    expect(obligations[0]).toMatchObject({
      code: 'brake-test-k',
      state: 'done',
      settledAt: full.occurredAt,
      byEntry: { id: full.id },
    });
    expect(codesOf((await get(`/obligations?state=open&vehicle=${vehicle}`)).items)).toEqual([
      'brake-test-v',
      'brake-test-v',
    ]);

    await passes('V', 1);
    expect((await get(`/occurrences?state=closed&vehicle=${vehicle}`)).items).toHaveLength(3);
    const verdicts = [`at=${hoursAgo(2.5)}`, `at=${hoursAgo(1.5)}`, `knownAt=${before}`].map(
      async (query) => (await yard.clearance(train, `?${query}`)).verdict,
    );
    expect(await Promise.all(verdicts)).toEqual(['stop', 'clear', 'stop']);

    await act('depot', full, 'withdrawal');
    expect(await holds()).toEqual(['brake-test-k']);
    expect(codesOf((await yard.status(vehicle)).obligations)).toEqual(['brake-test-k']);
  });

  test('settles what happened before it, whichever arrives first', async () => {
    const { log, passes, holds } = await onTheRoad();
    await passes('E', 2);
    await log({ type: 'brake-test-due', reason: 'released-by-hand' }, 3);
    expect(await holds()).toEqual([]);
    await log({ type: 'brake-test-due', reason: 'released-by-hand' }, 1);
    await passes('K');
    expect(await holds()).toEqual(['brake-test-e']);
  });

  test('made by the diagnostics does not settle one that is owed for doubt (E.2 3.5.2)', async () => {
    const { vehicle, driver, log, passes, holds } = await onTheRoad();
    await log({ type: 'brake-test-due', reason: 'newly-formed', epBrake: true }, 3);
    await passes('S', 2.5);
    expect(await holds()).toEqual(['brake-test-ep']);
    await passes('Ep', 2.4);

    await log({ type: 'brake-test', test: 'V', passed: false }, 2);
    await driver.record(faults.poorBraking({ vehicle }), 1.5);
    await passes('S', 1);
    expect(await holds()).toEqual(['brake-test-t', 'brake-test-t']);
    await passes('T');
    expect((await driver.clearance()).verdict).toBe('clear');
  });

  test('frees no other train, though it names one', async () => {
    const [held, other] = await Promise.all([onTheRoad(), onTheRoad()]);
    await held.driver.record(faults.poorBraking({ vehicle: held.vehicle }), 2);
    await other.passes('T', 1);
    await other.passes('T', 0.5, { train: held.train });
    expect(await held.holds()).toEqual(['brake-test-t']);
  });

  test.each([
    ['was stabled', 'stabled', {}],
    ['begins a new run', undefined, { newRun: true }],
    ['goes on light', undefined, { light: true }],
  ])('on a locomotive that %s does not free the wagons that it left', async (_, outcome, how) => {
    const { vehicle, driver, train, passes } = await onTheRoad();
    await driver.record(faults.poorBraking({ vehicle }), 3);
    if (outcome) await driver.handBack(vehicle, outcome, 2.5);
    await driver.takeOver(vehicle, yard.train(), { ago: 2, ...how });
    await passes('T', 1);
    expect(codesOf((await yard.clearance(train)).beforeMoving)).toEqual(['brake-test-t']);
  });

  test('frees no train that others are working, if neither its recorder nor its vehicle is in it', async () => {
    const [held, [vehicle], other] = await Promise.all([onTheRoad(), yard.vehicles(1), yard.driver()]);
    await held.driver.record(faults.poorBraking({ vehicle: held.vehicle }), 2);
    const facts = { type: 'brake-test', test: 'T', passed: true };
    await other.record(entries.note(vehicle, 'Napló.', { facts, train: held.train }));
    expect(await held.holds()).toEqual(['brake-test-t']);
  });

  test('that was entered by mistake is withdrawn by its recorder, and a failed one is not', async () => {
    const { driver, log, passes, holds } = await onTheRoad();
    const failed = await log({ type: 'brake-test', test: 'T', passed: false }, 2);
    const withdraw = (entry) => yard.post(driver, entry, 'withdrawal');
    expect((await withdraw(await passes('T', 1))).status).toBe(200);
    expect((await withdraw(failed)).status).toBe(403);
    expect(await holds()).toEqual(['brake-test-t']);
  });

  test('settles a duty that has followed its vehicle to a later run, while its old number runs again', async () => {
    const [{ vehicle, driver, train, passes, holds }, next] = await Promise.all([onTheRoad(), onTheRoad()]);
    await driver.record(faults.poorBraking({ vehicle }), 3);
    await driver.handBack(vehicle, 'arrived', 2);
    await next.driver.takeOver(next.vehicle, train, { ago: 0.5, with: [] });
    await driver.takeOver(vehicle, yard.train(), { ago: 1, newRun: true });
    expect(await holds()).toEqual(['brake-test-t']);
    await passes('T');
    expect(await holds()).toEqual([]);
  });
});

test('after a wagon’s brake is isolated, the train stands until a calculation suffices (E.2 7.3.1, 4.6.2)', async () => {
  const { vehicle, driver, log, holds } = await onTheRoad();
  const calculate = (brakeWeightT: number, ago: number) =>
    log(
      {
        type: 'brake-calculation',
        trainType: 'freight',
        lengthM: 450,
        massT: 1000,
        requiredPercent: 57,
        brakeWeightT,
      },
      ago,
    );
  await driver.record(entries.flat(vehicle, 0, { facts: { type: 'wagon-brake-isolated' } }), 3);
  await calculate(569, 2);
  expect((await holds()).sort()).toEqual(['recalculate-brake-percentage', 'sufficient-braking']);
  await calculate(570, 1);
  expect([(await driver.clearance()).verdict, await fitness(vehicle)]).toEqual(['clear', 'fit']);
  expect((await readPdf(await get(`/vehicles/${vehicle}/log.pdf?lang=en`))).text).toContain(
    'a brake percentage of 57%',
  );
});

test('a written order and a lost GSM-R are shown to the relief, each until its own tick (ETCS 6.6)', async () => {
  const [{ vehicle, driver, train, log }, relief] = await Promise.all([onTheRoad(), yard.driver()]);
  const order = await log({ type: 'written-order', subject: 'Lassújel a hídon', maxSpeedKmh: 20 });
  const radio = await driver.record(
    faults.darkSignal({ facts: { type: 'etcs-trackside', fault: 'gsm-r', overOneMinute: true } }),
  );
  await driver.handBack(vehicle, 'relieved');

  const { clearance, trainLimits } = await relief.takeOver(vehicle, train);
  for (const limits of [clearance, trainLimits])
    expect(limits).toMatchObject({ maxSpeedKmh: 20, speedSetElsewhere: true });
  expect(clearance.afterDeparture.map(({ title }) => title)).toContain(
    'Írásbeli rendelkezés: Lassújel a hídon',
  );
  await relief.tick(order, 'spot-passed');
  await relief.tick(radio, 'radio-restored');
  expect((await relief.clearance()).verdict).toBe('clear');
});

test('half of the extinguishers serve until the first takeover after the next inspection (E.1 I 5.2)', async () => {
  const { vehicle, driver } = await onTheRoad();
  const inspect = async () =>
    (await register('POST', `/${vehicle}/inspections`, { validUntil: hoursAgo(-24) })).body;
  const takeOver = async () => (await moment(), await driver.takeOver(vehicle, yard.train()));
  const short = await driver.record(
    entries.flat(vehicle, 0, { facts: { type: 'extinguishers-short', usable: 2, required: 4 } }),
    1,
  );
  expect((await takeOver()).limits.fitness).toBe('restricted');
  const { revision, limits } = await inspect();
  const between = await moment();

  const { clearance, ...shown } = await takeOver();
  expect([limits.fitness, shown.limits.fitness, await fitness(vehicle, `?at=${between}`)]).toEqual([
    'restricted',
    'unfit',
    'restricted',
  ]);
  expect(clearance.causes[0]).toMatchObject({ verdict: 'stop', endsBy: ['replace-extinguishers'] });
  await register('POST', `/${vehicle}/inspections/${revision}/withdrawal`, { reason });
  expect(await fitness(vehicle)).toBe('restricted');

  await inspect();
  await takeOver();
  await inspect();
  expect(await yard.onTheBoard('unfit')).toContain(vehicle);
  expect(await fitness(vehicle, `?knownAt=${await moment()}`)).toBe('unfit');
  await act('depot', short, 'obligations/replace-extinguishers/completion', {});
  expect(await fitness(vehicle)).toBe('restricted');
});

test('findings complete the inspection, of the whole train if the axle is not known, and “not fit” is for fleet control (HB 6.1, 6.3)', async () => {
  const facts = { detector: 'odinnyes-szekesfehervar', axle: 'unknown', reportedLevel: 'yellow' };
  const alarm = await yard.alarm(yard.train(), 'yellow', { facts });
  const inspections = (entry) =>
    owed(entry).filter((code) => code.startsWith('inspect') || code === 'notify-fleet-control');
  expect(inspections(alarm)).toEqual(['inspect-train', 'inspect-wagon']);
  expect((await yard.clearance(alarm.train)).verdict).toBe('limited');

  const found = await yard.dispatch(alarm, 'record-findings', { note: 'Izzó csapágy.', fitToRun: false });
  expect(inspections(found)).toEqual(['notify-fleet-control']);
  expect(inspections(await yard.dispatch(alarm, 'notify-fleet-control'))).toEqual([]);
});
