import { bodyOf } from '../support/client.js';
import { minutesFromNow } from '../support/railway.js';
import { codesOf, faults, hoursAgo, trainYard } from './train-yard.js';

const yard = trainYard();

test.each([
  ['names it in `with`', (locomotive) => ({ with: [locomotive] })],
  ['leaves the log to infer it', () => ({})],
])('a push-pull’s flat binds whoever takes over the driving trailer and %s', async (_, said) => {
  const [[locomotive, trailer], out, back] = [
    await yard.vehicles(2),
    await yard.driver(),
    await yard.driver(),
  ];
  await out.takeOver(locomotive, yard.train(), { with: [trailer] });
  const flat = await out.record(faults.flat({ vehicle: locomotive }));
  await out.handBack(locomotive, 'arrived');

  const takeover = await back.takeOver(trailer, yard.train(), said(locomotive));
  expect(takeover.clearance).toMatchObject({ verdict: 'limited', maxSpeedKmh: 20, to: 'depot' });
  expect(takeover.clearance.causes[0]).toMatchObject({
    occurrenceId: flat.id,
    vehicle: locomotive,
    rule: { clause: 'E.1 I 6.3.2.1.1' },
  });
  // All that a client of 0.1.0 reads.
  expect(takeover).toMatchObject({
    limits: { fitness: 'fit' },
    trainLimits: { maxSpeedKmh: 20, trainTo: 'depot' },
    trainCauses: [{ occurrenceId: flat.id }],
    warnings: [{ code: 'train-limits' }],
  });
});

test('a relief sees the T test that is owed and may tick it, but not the report or the call', async () => {
  const [[vehicle], first, relief, train] = [
    await yard.vehicles(1),
    await yard.driver(),
    await yard.driver(),
    yard.train(),
  ];
  await first.takeOver(vehicle, train);
  const braking = await first.record(faults.poorBraking({ vehicle, train }));
  await first.signOff();

  const { clearance, trainLimits } = await relief.takeOver(vehicle, train, { inPerson: true });
  expect(clearance).toMatchObject({
    verdict: 'stop',
    beforeMoving: [{ occurrenceId: braking.id, code: 'brake-test-t' }],
  });
  expect(trainLimits.trainTo).toBe('nowhere');
  expect((await relief.tick(braking, 'notify-traffic-control')).status).toBe(403);
  expect(
    (
      await (
        await yard.as('dispatcher')
      ).post(`/occurrences/${braking.id}/obligations/brake-test-t/completion`)
    ).status,
  ).toBe(403);
  bodyOf(await relief.tick(braking, 'brake-test-t'), 200);
  expect(await relief.clearance()).toMatchObject({
    verdict: 'clear',
    afterDeparture: [{ code: 'brake-test-v' }],
  });
});

test('a duty stays with its vehicle beyond the run’s end, and with its run through a change of locomotive', async () => {
  const [[old, fresh], first, second, train] = [
    await yard.vehicles(2),
    await yard.driver(),
    await yard.driver(),
    yard.train(),
  ];
  await first.takeOver(old, train);
  await first.record(faults.poorBraking({ vehicle: old }));
  await first.handBack(old, 'stabled');
  expect(codesOf((await second.takeOver(fresh, train)).clearance.beforeMoving)).toEqual(['brake-test-t']);
  expect(codesOf((await first.takeOver(old, yard.train(), { newRun: true })).clearance.beforeMoving)).toEqual(
    ['brake-test-t'],
  );
});

test('a red alarm holds its train in every spelling, and no other', async () => {
  await yard.alarm('IC 862', 'red');
  const driver = await yard.driver();
  expect((await driver.takeOver((await yard.vehicles(1))[0], '862-1')).clearance.verdict).toBe('clear');
  for (const train of ['862', '0862', 'IC-862', 'IC–862', '862.', 'Sz. 862', '862 IC', '862 sz.']) {
    const { clearance } = await driver.takeOver((await yard.vehicles(1))[0], train, { with: [] });
    expect([train, clearance.verdict, clearance.to]).toEqual([train, 'stop', 'nowhere']);
  }
});

test('an alarm on the driver’s own train stops it at once, under any number, until the ready report alone', async () => {
  const [[vehicle], driver, train] = [await yard.vehicles(1), await yard.driver(), yard.train()];
  await driver.takeOver(vehicle, train);
  const alarm = await yard.alarm(train, 'red');
  expect(await driver.clearance()).toMatchObject({
    verdict: 'stop',
    causes: [{ occurrenceId: alarm.id, endsBy: ['ready-report'] }],
  });
  await driver.handBack(vehicle, 'arrived');
  bodyOf(await (await yard.as('dispatcher')).post(`/trains/${train}/run-end`, { reason: 'Próba.' }), 200);
  expect((await yard.clearance(train)).verdict).toBe('stop');
  expect((await driver.takeOver(vehicle, yard.train(), { newRun: true })).clearance.verdict).toBe('stop');
  await yard.dispatch(alarm, 'record-findings', {
    note: 'Rendben.',
    fitToRun: true,
    trainLimits: { maxSpeedKmh: 60 },
  });
  expect((await driver.clearance()).verdict).toBe('stop');
  await yard.dispatch(alarm, 'ready-report');
  expect(await driver.clearance()).toMatchObject({ verdict: 'limited', maxSpeedKmh: 60 });
});

test('an orange alarm lets the train run in, and holds it once it has been stopped', async () => {
  const [[vehicle], driver, train] = [await yard.vehicles(1), await yard.driver(), yard.train()];
  await driver.takeOver(vehicle, train);
  const alarm = await yard.alarm(train, 'orange');
  expect(await driver.clearance()).toMatchObject({
    verdict: 'limited',
    to: 'next-station',
    beforeMoving: [],
  });
  await yard.dispatch(alarm, 'stop-train');
  expect(await driver.clearance()).toMatchObject({ verdict: 'stop', to: 'nowhere' });
});

test('findings of "not fit" hold the train past its ready report, until the vehicle is detached', async () => {
  const [[vehicle, hauled], driver, train] = [await yard.vehicles(2), await yard.driver(), yard.train()];
  await driver.takeOver(vehicle, train, { with: [hauled] });
  const alarm = await yard.alarm(train, 'red');
  await yard.dispatch(alarm, 'record-findings', {
    note: 'Olvadt csapágy.',
    fitToRun: false,
    vehicle: hauled,
  });
  await yard.dispatch(alarm, 'ready-report');
  expect((await driver.clearance()).causes[0]).toMatchObject({ verdict: 'stop', endsBy: ['detached'] });
  bodyOf(
    await (
      await yard.as('dispatcher')
    ).post(`/occurrences/${alarm.id}/alarm-findings`, {
      note: 'Kisorozva.',
      fitToRun: false,
      detached: true,
    }),
    200,
  );
  expect(await driver.clearance()).toMatchObject({ verdict: 'clear', vehicles: [{ number: vehicle }] });
  expect(bodyOf(await driver.account.get(`/vehicles/${hauled}`), 200).limits.fitness).toBe('unfit');
});

test('an afternoon alarm’s 60 km/h binds a relief after midnight, until the run ends', async () => {
  const [[vehicle], first, relief, train] = [
    await yard.vehicles(1),
    await yard.driver(24 * 400),
    await yard.driver(24 * 400),
    yard.train(),
  ];
  const night = (time: string) => ({ occurredAt: `${time < '12' ? day(9) : day(10)}T${time}` });
  await first.takeOver(vehicle, train, night('14:00'));
  const alarm = await yard.alarm(train, 'orange', night('15:00'));
  await yard.dispatch(alarm, 'record-findings', {
    note: 'Lassan.',
    fitToRun: true,
    trainLimits: { maxSpeedKmh: 60 },
    ...night('15:30'),
  });
  await yard.dispatch(alarm, 'ready-report', night('15:40'));
  bodyOf(
    await first.account.post(`/shifts/${first.shift}/handbacks`, {
      vehicle,
      outcome: 'relieved',
      ...night('23:55'),
    }),
    201,
  );
  expect((await relief.takeOver(vehicle, train, night('00:20'))).clearance).toMatchObject({
    verdict: 'limited',
    maxSpeedKmh: 60,
  });
  await relief.handBack(vehicle, 'arrived');
  expect((await relief.takeOver(vehicle, train)).clearance.verdict).toBe('clear');
});

const day = (daysAgo: number) => hoursAgo(24 * daysAgo).slice(0, 10);

test.each([
  [{}, 'nowhere'],
  [{ newRun: true }, 'nowhere'],
  [{ newRun: false }, 'destination'],
])(
  'a locomotive that was to finish one train, taken over for that number 22 hours on with %j, may go %s',
  async (answer, to) => {
    const [[vehicle], driver, train] = [await yard.vehicles(1), await yard.driver(23), yard.train()];
    await driver.takeOver(vehicle, train, { ago: 22.5 });
    await driver.record(faults.spring({ vehicle, train }), 22);
    expect((await driver.clearance()).to).toBe('destination');
    await driver.startShift();
    const { clearance, warnings } = await driver.takeOver(vehicle, train, answer);
    expect([clearance.to, codesOf(warnings)]).toEqual([to, to === 'nowhere' ? ['earlier-run'] : []]);
  },
);

test('only a failed speedometer lets the locomotive work a later train, to the depot', async () => {
  const [[vehicle], driver] = [await yard.vehicles(1), await yard.driver()];
  await driver.takeOver(vehicle, yard.train());
  await driver.record(faults.speedometer({ vehicle }));
  const { clearance, warnings } = await driver.takeOver(vehicle, yard.train());
  expect([clearance.verdict, clearance.to, codesOf(warnings)]).toEqual([
    'limited',
    'depot',
    ['later-train-to-depot'],
  ]);
});

test('a damaged plough goes to the next station once, and then only by a permit', async () => {
  const [[vehicle], first, second, train] = [
    await yard.vehicles(1),
    await yard.driver(),
    await yard.driver(),
    yard.train(),
  ];
  await first.takeOver(vehicle, train);
  const plough = await first.record(faults.plough({ vehicle, train }));
  expect(await first.clearance()).toMatchObject({ verdict: 'limited', to: 'next-station' });
  await first.handBack(vehicle, 'relieved');
  expect(await second.takeOver(vehicle, train)).toMatchObject({
    clearance: { verdict: 'stop', to: 'nowhere' },
    trainLimits: { trainTo: 'nowhere' },
  });

  const permit = { to: 'Szolnok', maxSpeedKmh: 10, until: minutesFromNow(600), reason: 'Javításra.' };
  bodyOf(await (await yard.as('depot')).post(`/occurrences/${plough.id}/move-permit`, permit), 200);
  expect(await second.clearance()).toMatchObject({
    verdict: 'limited',
    to: 'permit',
    maxSpeedKmh: 10,
    permits: [{ to: 'Szolnok' }],
  });
  await second.record(faults.damagedWire({ vehicle }));
  expect(await second.clearance()).toMatchObject({ verdict: 'stop', to: 'nowhere' });
});

test('a next station that was allowed in a station is spent at once', async () => {
  const [[vehicle], driver] = [await yard.vehicles(1), await yard.driver()];
  await driver.takeOver(vehicle, yard.train());
  await driver.record(faults.plough({ vehicle, location: { setting: 'station' } }));
  expect((await driver.clearance()).causes[0]).toMatchObject({ to: 'nowhere', spent: true });
});

test.each([
  ['darkSignal', 'obtain-authority'],
  ['signsOfFire', 'inspect-train'],
  ['damagedWire', 'obtain-authority'],
])('the hold of %s ends with %s', async (fault, code) => {
  const [[vehicle], driver] = [await yard.vehicles(1), await yard.driver()];
  await driver.takeOver(vehicle, yard.train());
  const entry = await driver.record(faults[fault](fault === 'darkSignal' ? {} : { vehicle }));
  expect(await driver.clearance()).toMatchObject({
    verdict: 'stop',
    to: 'nowhere',
    beforeMoving: [{ code }],
  });
  expect(bodyOf(await driver.tick(entry, code), 200).trainLimits.trainTo).toBe('anywhere');
  expect((await driver.clearance()).verdict).toBe('clear');
});

test('a speed for one spot ends when the spot is passed', async () => {
  const [[vehicle], driver] = [await yard.vehicles(1), await yard.driver()];
  await driver.takeOver(vehicle, yard.train());
  const signal = await driver.record(faults.callingOn({ done: ['obtain-authority'] }));
  expect(await driver.clearance()).toMatchObject({ verdict: 'limited', maxSpeedKmh: 15 });
  bodyOf(await driver.tick(signal, 'spot-passed'), 200);
  expect((await driver.clearance()).verdict).toBe('clear');
});

test('a failed train brake shows its speed as far as the next station, and its T test there', async () => {
  const [[vehicle], driver, train] = [await yard.vehicles(1), await yard.driver(), yard.train()];
  await driver.takeOver(vehicle, train);
  const brake = await driver.record(
    faults.trainBrake({ vehicle, done: ['notify-traffic-control', 'notify-fleet-control'] }),
  );
  expect(await driver.clearance()).toMatchObject({
    verdict: 'limited',
    maxSpeedKmh: 20,
    to: 'next-station',
    beforeMoving: [],
  });
  await driver.handBack(vehicle, 'relieved');
  expect((await driver.takeOver(vehicle, train)).clearance).toMatchObject({
    verdict: 'stop',
    beforeMoving: [{ code: 'brake-test-t' }],
  });
  bodyOf(await driver.tick(brake, 'brake-test-t'), 200);
  expect((await driver.clearance()).verdict).toBe('clear');
});

test('a takeover with no signal keeps its time and what the driver saw, even past the sign-off', async () => {
  const [[vehicle], driver, train] = [await yard.vehicles(1), await yard.driver(3), yard.train()];
  const [occurredAt, shown] = [hoursAgo(2), { verdict: 'unknown', ageSeconds: 5400 }];
  await driver.signOff();
  expect((await driver.account.post(`/shifts/${driver.shift}/takeovers`, { vehicle, train })).body.code).toBe(
    'shift-ended',
  );
  await driver.takeOver(vehicle, train, { occurredAt, shown });
  expect(bodyOf(await driver.account.get(`/shifts/${driver.shift}`), 200).takeovers).toMatchObject([
    { occurredAt, shown },
  ]);
  const [line] = bodyOf(
    await (await yard.as('investigator')).get(`/trains/${train}/timeline?lang=en`),
    200,
  ).items;
  expect(line).toMatchObject({
    occurredAt,
    details: expect.arrayContaining([
      { label: expect.stringContaining('no signal'), value: 'Not known (by a copy 90 min old)' },
    ]),
  });
});
