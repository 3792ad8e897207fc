import { bodyOf } from '../support/client.js';
import { everyItem } from '../support/every-item.js';
import { newVehicleNumber, repairAndRelease } from '../support/railway.js';
import { codesOf, faults, hoursAgo, trainYard } from './train-yard.js';

const yard = trainYard();

/** A train under a speed that only its run's end, or the clock, lifts. */
async function slowedTrain(ago = 0.5) {
  const [[vehicle], driver, train] = [await yard.vehicles(1), await yard.driver(ago + 1), yard.train()];
  await driver.takeOver(vehicle, train, { ago: ago + 0.2 });
  await driver.record(faults.callingOn({ done: ['obtain-authority'] }), ago);
  return { vehicle, driver, train };
}
const speedAt = async (takeover) => (await takeover).clearance.maxSpeedKmh;

describe('the one clock', () => {
  test.each([
    [23, 15],
    [25, null],
  ])('gives another locomotive on that number, %s hours on, the limit %s', async (ago, speed) => {
    const { driver, train } = await slowedTrain(ago);
    await driver.startShift();
    expect(await speedAt(driver.takeOver((await yard.vehicles(1))[0], train))).toBe(speed);
  });

  test('keeps an old limit for the vehicle that it arose with, though another has had the number, until that has run under another', async () => {
    const { vehicle, driver, train } = await slowedTrain(72);
    await driver.startShift(48);
    expect(await speedAt(driver.takeOver((await yard.vehicles(1))[0], train, { ago: 47 }))).toBeNull();
    expect(await speedAt(driver.takeOver(vehicle, yard.train()))).toBe(15);
    expect(await speedAt(driver.takeOver(vehicle, yard.train()))).toBeNull();
  });

  test('lets nothing lapse under a moving train, and neither does `newRun`', async () => {
    const { driver, train } = await slowedTrain(30);
    const [[pushing], banker] = [await yard.vehicles(1), await yard.driver()];
    expect(await speedAt(banker.takeOver(pushing, train))).toBe(15);
    expect(await speedAt(banker.takeOver(pushing, train, { newRun: true }))).toBe(15);
    expect((await driver.clearance()).maxSpeedKmh).toBe(15);
  });
});

test('a new number copies what binds the run, and that run stays; `newRun` copies nothing', async () => {
  const { vehicle, driver, train } = await slowedTrain();
  expect(await speedAt(driver.takeOver(vehicle, yard.train()))).toBe(15);
  expect(await speedAt(driver.takeOver(vehicle, yard.train(), { newRun: true }))).toBeNull();
  expect((await yard.clearance(train)).maxSpeedKmh).toBe(15);
});

test('an arrival that is delivered late ends only what was before it, and the past stays as it was known', async () => {
  const { vehicle, driver, train } = await slowedTrain(3);
  const next = await yard.driver(2);
  await next.takeOver(vehicle, train, { ago: 1.5 });
  await next.record(faults.darkSignal(), 1);
  const before = await yard.clearance(train);
  expect(before).toMatchObject({ verdict: 'stop', maxSpeedKmh: 15 });

  await driver.handBack(vehicle, 'arrived', 2);
  expect(await yard.clearance(train)).toMatchObject({ verdict: 'stop', maxSpeedKmh: null });
  expect(await yard.clearance(train, `?knownAt=${before.asOf}`)).toEqual(before);
  expect(await yard.clearance(train, `?at=${hoursAgo(1.2)}`)).toMatchObject({
    verdict: 'clear',
    vehicles: [{ number: vehicle }],
  });
  expect((await yard.clearance(train, `?at=${hoursAgo(1.2)}&knownAt=${before.asOf}`)).maxSpeedKmh).toBe(15);
  expect((await yard.clearance(train, `?knownAt=${hoursAgo(1)}`)).verdict).toBe('unknown');
});

test('a mistaken hand-back is withdrawn by its driver or a dispatcher, once, and by nobody else', async () => {
  const { vehicle, driver } = await slowedTrain();
  const withdraw = (by, { act }) =>
    by.post(`/shifts/${driver.shift}/acts/${act}/withdrawal`, { reason: 'Félrenyomtam.' });
  for (const by of [driver.account, await yard.as('dispatcher')]) {
    const arrival = await driver.handBack(vehicle, 'arrived');
    expect(await driver.clearance()).toMatchObject({ verdict: 'unknown', vehicles: [] });
    expect((await withdraw((await yard.driver()).account, arrival)).status).toBe(403);
    bodyOf(await withdraw(by, arrival), 200);
    expect((await driver.clearance()).maxSpeedKmh).toBe(15);
    expect((await withdraw(by, arrival)).status).toBe(409);
  }
  expect((await withdraw(driver.account, { act: 0 })).body.code).toBe('act-not-found');
  expect(bodyOf(await driver.account.get(`/shifts/${driver.shift}`), 200)).toMatchObject({
    handbacks: [],
    withdrawnActs: { length: 2 },
  });
});

test('a withdrawn takeover never coupled anything, nor carried an alarm', async () => {
  const [[vehicle], driver, train, wrong] = [
    await yard.vehicles(1),
    await yard.driver(),
    yard.train(),
    yard.train(),
  ];
  await yard.alarm(wrong, 'red');
  const { act } = await driver.takeOver(vehicle, wrong);
  expect((await driver.takeOver(vehicle, train)).clearance.verdict).toBe('stop');
  bodyOf(
    await driver.account.post(`/shifts/${driver.shift}/acts/${act}/withdrawal`, { reason: 'Elírtam.' }),
    200,
  );
  expect((await driver.clearance()).verdict).toBe('clear');
});

test('a stranger’s hand-back frees nothing, and says so', async () => {
  const { vehicle, driver } = await slowedTrain();
  expect(codesOf((await (await yard.driver()).handBack(vehicle, 'arrived')).warnings)).toEqual(['not-held']);
  expect((await driver.clearance()).maxSpeedKmh).toBe(15);
});

test('a dispatcher ends a run and can take that back; the driver still hears of what comes next', async () => {
  const { driver, train } = await slowedTrain();
  const dispatcher = await yard.as('dispatcher');
  const { id } = bodyOf(await dispatcher.post(`/trains/${train}/run-end`, { reason: 'Megérkezett.' }), 200);
  expect((await driver.clearance()).verdict).toBe('clear');
  await driver.record(faults.darkSignal());
  expect(await driver.clearance()).toMatchObject({ verdict: 'stop', maxSpeedKmh: null });
  expect(bodyOf(await dispatcher.get(`/trains/${train}/acts`), 200).items).toMatchObject([
    { type: 'run-end', runEndId: id },
    { type: 'takeover', shiftId: driver.shift, act: 1 },
  ]);
  bodyOf(
    await dispatcher.post(`/trains/${train}/run-ends/${id}/withdrawal`, { reason: 'Másik vonat volt.' }),
    200,
  );
  expect((await driver.clearance()).maxSpeedKmh).toBe(15);
});

test('a vehicle’s limit ends with its release, and a withdrawn entry binds nothing', async () => {
  const [[vehicle, hauled], driver, depot] = [
    await yard.vehicles(2),
    await yard.driver(),
    await yard.as('depot'),
  ];
  await driver.takeOver(vehicle, yard.train(), { with: [hauled] });
  const [flat, braking] = [
    await driver.record(faults.flat({ vehicle: hauled })),
    await driver.record(faults.poorBraking({ vehicle })),
  ];
  bodyOf(await depot.post(`/occurrences/${braking.id}/withdrawal`, { reason: 'Téves.' }), 200);
  expect((await driver.clearance()).verdict).toBe('limited');
  await repairAndRelease(depot, flat.id);
  expect((await driver.clearance()).verdict).toBe('clear');
});

test('an unregistered vehicle in the consist makes it unknown, and a wrong number in `with` is named', async () => {
  const [[vehicle], driver] = [await yard.vehicles(1), await yard.driver()];
  expect(
    (await driver.takeOver(vehicle, yard.train(), { with: [newVehicleNumber()] })).clearance.verdict,
  ).toBe('unknown');
  const refused = await driver.account.post(`/shifts/${driver.shift}/takeovers`, {
    vehicle,
    with: [vehicle, '999 999'],
  });
  expect(bodyOf(refused, 422).errors).toMatchObject([{ field: 'with.1' }]);
});

test('the list says which runs are over', async () => {
  const [running, arrived] = [await slowedTrain(40), await slowedTrain(40)];
  await arrived.driver.handBack(arrived.vehicle, 'arrived');
  const all = await everyItem(await yard.as('depot'), '/trains');
  expect([running, arrived].map(({ train }) => all.find((one) => one.train === train).over)).toEqual([
    false,
    true,
  ]);
});

test('the list has the trains with a driver, an alarm or a recent act, worst first, page by page', async () => {
  const [slowed, idle, held, dispatcher] = [
    await slowedTrain(40),
    await slowedTrain(40),
    yard.train(),
    await yard.as('dispatcher'),
  ];
  await idle.driver.handBack(idle.vehicle, 'relieved', 39);
  await yard.alarm(held, 'red', { occurredAt: hoursAgo(50) });
  const all = await everyItem(dispatcher, '/trains', 3);
  const ranks = all.map(({ verdict }) => ['stop', 'limited', 'unknown', 'clear'].indexOf(verdict));
  expect(ranks).toEqual(ranks.toSorted());
  expect(all.filter(({ train }) => [slowed.train, idle.train, held].includes(train))).toMatchObject([
    { train: held, verdict: 'stop', drivers: [] },
    {
      train: slowed.train,
      verdict: 'limited',
      drivers: [{ name: slowed.driver.account.name }],
      vehicles: [{ number: slowed.vehicle }],
    },
  ]);
});
