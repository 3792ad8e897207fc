import { assessed, expectRow, reported } from '../../../../test/rulebook/entries.js';

const adequate = { type: 'driver', brakeEffectAdequate: true };
const alarm = 'reset-alarm-handle reseal';

test.each([
  [adequate, '3.8', ''],
  [{ type: 'driver', brakeEffectAdequate: false }, 'E.2 5.2.2.2', 'brake-test-t brake-test-v'],
  [{ type: 'driver', brakeEffectAdequate: 'unknown' }, 'E.2 5.2.2.2', 'brake-test-t brake-test-v'],
  [{ ...adequate, brakePipeOpened: true }, 'E.2 3.4.2', 'brake-test-k brake-test-v'],
  [{ ...adequate, forcedRelease: true }, 'E.2 3.3.2', 'brake-test-e brake-test-v'],
  [{ ...adequate, brakesIsolated: true }, 'E.2 4.11.4.1', 'recalculate-brake-percentage'],
  [{ ...adequate, brakePipeOpened: true, forcedRelease: true }, 'E.2 3.3.2', 'brake-test-e brake-test-v'],
  [
    { type: 'driver', brakeEffectAdequate: false, forcedRelease: true },
    'E.2 5.2.2.2',
    'brake-test-t brake-test-v',
  ],
  [{ type: 'passenger-alarm' }, 'E.2 5.2.3.3', alarm],
  [{ type: 'passenger-alarm', overrides: 2 }, 'E.2 5.2.3.3', alarm],
  [{ type: 'passenger-alarm', overrides: 3 }, 'E.2 5.2.3.3', `${alarm} review-breach`],
  [{ type: 'passenger-alarm', overrides: 0, afterDoorsClosed: true }, 'E.2 5.2.3.3', alarm],
  [
    { type: 'passenger-alarm', overrides: 1, afterDoorsClosed: true },
    'E.2 5.2.3.3',
    `${alarm} review-breach`,
  ],
  [{ type: 'forced', cause: 'evm' }, 'E.2 5.2.4.2', ''],
  [{ type: 'forced', cause: 'indusi' }, 'E.2 5.2.4.2', ''],
  [{ type: 'forced', cause: 'vigilance' }, 'E.2 5.2.4.2', ''],

  [{ type: 'forced', cause: 'derailment-detector' }, 'E.2 5.2.4.2', 'inspect-train'],
  [{ type: 'forced', cause: 'handbrake-monitor' }, 'E.2 5.2.4.2', 'inspect-train'],
  [{ type: 'forced', cause: 'door-monitor' }, 'E.2 5.2.4.2', 'inspect-train'],
  [{ type: 'forced', cause: 'hose-protection' }, 'E.2 5.2.4.2', 'inspect-train'],
  [{ type: 'forced', cause: 'unknown' }, 'E.2 5.2.4.2', 'inspect-train'],
  [{ type: 'forced', cause: 'load-monitor' }, 'E.2 5.2.4.4', 'inspect-train inspect-wagon'],
  [{ type: 'train-separation' }, 'E.2 5.2.7', 'inspect-train brake-test-k brake-test-v'],
  [{ type: 'train-separation', forcedRelease: true }, 'E.2 5.2.7', 'inspect-train brake-test-e brake-test-v'],
  [
    { type: 'train-separation', epBrake: true },
    'E.2 3.6.2',
    'inspect-train brake-test-k brake-test-ep brake-test-v',
  ],
])('%j under %s brings: %s', (facts, clause, owes) => {
  expectRow(assessed('emergency-brake', facts), { clause, owes: `${reported} ${owes}` });
});

test('the S test is mentioned only where a test is due (E.2 3.5.2)', () => {
  expect(assessed('emergency-brake', { ...adequate, brakePipeOpened: true }).says).toContain('S test');
  expect(assessed('emergency-brake', adequate).says).not.toContain('S test');
});

test('an alarm handle is resealed at the next inspection (E.2 5.2.3.5)', () => {
  const { owed } = assessed('emergency-brake', { type: 'passenger-alarm' });
  expect(owed('reseal')).toMatchObject({ owner: 'depot', due: 'next-inspection', clause: 'E.2 5.2.3.5' });
});

test('the advice to override an alarm says when that is forbidden (E.2 5.2.3.3)', () => {
  expect(assessed('emergency-brake', { type: 'passenger-alarm' }).says).toMatch(/Never.*platform.*third/);
});

test.each([
  ['unknown', /derailment detector.*spring brake/],
  ['handbrake-monitor', /Release the hand brake fully/],
])('after a forced braking by %s the driver is told where to look (E.2 5.2.4.3–7)', (cause, advice) => {
  expect(assessed('emergency-brake', { type: 'forced', cause }).says).toMatch(advice);
  expect(assessed('emergency-brake', { type: 'forced', cause: 'evm' }).says).not.toMatch(advice);
});

test('after an ETCS trip the train stands until it has authority, and then runs at 15 km/h (ETCS 2.3, 4.1)', () => {
  const answer = assessed('emergency-brake', { type: 'forced', cause: 'etcs' });
  expectRow(answer, {
    clause: 'ETCS 2.3',
    train: { trainTo: 'nowhere', maxSpeedKmh: 15 },
    owes: `${reported} obtain-authority spot-passed`,
  });
  expect(answer.rules.flatMap(({ until }) => until ?? [])).toEqual(['obtain-authority', 'spot-passed']);
});
