import { bodyOf } from '../support/client.js';
import { faults, hoursAgo, trainYard } from './train-yard.js';

const yard = trainYard();
const findings = async ({ id }, body: object) =>
  (await yard.as('dispatcher')).post(`/occurrences/${id}/alarm-findings`, { note: 'Megvizsgálva.', ...body });

test('an orange alarm’s run to the next station is spent by arriving, though nobody ticked the stop (HB 6.3)', async () => {
  const [[vehicle], train, first, next] = [
    await yard.vehicles(1),
    yard.train(),
    await yard.driver(),
    await yard.driver(),
  ];
  await first.takeOver(vehicle, train);
  await yard.alarm(train, 'orange');
  expect(await first.clearance()).toMatchObject({ verdict: 'limited', to: 'next-station' });
  await first.handBack(vehicle, 'arrived');
  expect((await next.takeOver(vehicle, train)).clearance).toMatchObject({ verdict: 'stop', to: 'nowhere' });
});

test('the first of a double-header to arrive keeps the train’s alarm', async () => {
  const [[leading, second], train, one, other] = [
    await yard.vehicles(2),
    yard.train(),
    await yard.driver(),
    await yard.driver(),
  ];
  await one.takeOver(leading, train, { with: [second] });
  await other.takeOver(second, train, { with: [leading] });
  await yard.alarm(train, 'red');
  await one.handBack(leading, 'arrived');
  await other.handBack(second, 'arrived');
  expect((await one.takeOver(leading, yard.train())).clearance.verdict).toBe('stop');
});

test('a forgotten holding does not let a broken spring work the same number on the next day', async () => {
  const [[vehicle], train, forgetful, next] = [
    await yard.vehicles(1),
    yard.train(),
    await yard.driver(24),
    await yard.driver(),
  ];
  await forgetful.takeOver(vehicle, train, { ago: 23 });
  await forgetful.record(faults.spring({ vehicle, train }), 22);
  expect((await next.takeOver(vehicle, train, { newRun: true })).clearance).toMatchObject({
    verdict: 'stop',
    maxSpeedKmh: 60,
  });
});

test('findings that are dated before the last ones are refused, and lift nothing', async () => {
  const train = yard.train();
  const alarm = await yard.alarm(train, 'red', { occurredAt: hoursAgo(3) });
  bodyOf(await findings(alarm, { fitToRun: false, occurredAt: hoursAgo(1) }), 200);
  await yard.dispatch(alarm, 'ready-report');
  expect(
    bodyOf(await findings(alarm, { fitToRun: true, occurredAt: hoursAgo(2) }), 422).errors,
  ).toMatchObject([{ field: 'occurredAt' }]);
  expect((await yard.clearance(train)).verdict).toBe('stop');
});

test('a locomotive that is found fit does not free a train whose wagon was not', async () => {
  const [[vehicle], train, driver] = [await yard.vehicles(1), yard.train(), await yard.driver()];
  await driver.takeOver(vehicle, train);
  const alarm = await yard.alarm(train, 'red');
  bodyOf(await findings(alarm, { fitToRun: false }), 200);
  bodyOf(await findings(alarm, { fitToRun: true, vehicle }), 200);
  await yard.dispatch(alarm, 'ready-report');
  expect(await driver.clearance()).toMatchObject({ verdict: 'stop', causes: [{ endsBy: ['detached'] }] });
  bodyOf(await findings(alarm, { fitToRun: true, detached: true }), 200);
  expect(await driver.clearance()).toMatchObject({ verdict: 'clear', vehicles: [{ number: vehicle }] });
});
