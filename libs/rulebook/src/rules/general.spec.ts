import { assessed, staysIn } from '../../../../test/rulebook/entries.js';

const flat = (lengthMm, given) => assessed('defect', { type: 'wheel-flat', lengthMm }, given);

test('only a driver owes a written report', () => {
  expect(flat(80, { byDriver: false }).codes).toEqual([
    'notify-fleet-control',
    'notify-traffic-control',
    'repair',
  ]);
  expect(assessed('isolation', { type: 'failure', system: 'evm' }, { byDriver: false }).codes).not.toContain(
    'written-report',
  );
});

test.each([
  ['depot', false],
  ['station', true],
  [null, true],
])('with setting %s, traffic control is told: %s', (setting, told) => {
  expect(flat(80, { setting }).codes.includes('notify-traffic-control')).toBe(told);
  expect(assessed('incident', { type: 'other' }, { setting }).codes.includes('notify-traffic-control')).toBe(
    told,
  );
});

test('fleet control is told at once of a limit, and otherwise when possible', () => {
  expect(flat(61).owed('notify-fleet-control')).toMatchObject({ due: 'immediately', clause: 'E.1 I 1.6.1' });
  expect(flat(60).owed('notify-fleet-control')).toMatchObject({ due: 'when-possible', dueAt: null });
  expect(assessed('defect', { type: 'parking-brake-failed' }).owed('notify-fleet-control').due).toBe(
    'immediately',
  );
});

test('a stopped train has 10 and 30 minutes from when it happened (E.1 I 6.3.1)', () => {
  const { owed } = assessed('defect', { type: 'other', trainStopped: true });
  expect(owed('decide-on-site-repair')).toMatchObject({ due: 'deadline', dueAt: '2026-03-14T05:52:00.000Z' });
  expect(owed('fix-or-request-assistance')).toMatchObject({
    due: 'deadline',
    dueAt: '2026-03-14T06:12:00.000Z',
  });
});

test.each([
  [{}, 5, '2026-03-14T06:05:00.000Z', 12, '2026-03-14T18:00:00.000Z'],
  [
    { immediatelyMinutes: 2, reportWithoutShiftHours: 1 },
    2,
    '2026-03-14T06:02:00.000Z',
    1,
    '2026-03-14T07:00:00.000Z',
  ],
])('deadlines %j count from recording, and are recorded', (deadlines, minutes, callBy, hours, reportBy) => {
  const { owed, settings } = flat(80, { settings: { deadlines } });
  expect(owed('notify-traffic-control').dueAt).toBe(callBy);
  expect(owed('written-report').dueAt).toBe(reportBy);
  expect(settings).toEqual({
    'deadlines.immediatelyMinutes': minutes,
    'deadlines.reportWithoutShiftHours': hours,
  });
});

describe('a driver’s own limits', () => {
  test('tighten the book’s and never loosen them', () => {
    const driverLimits = {
      fitness: 'fit',
      maxSpeedKmh: 100,
      trainTo: 'next-station',
      aloneTo: 'anywhere',
      bans: [],
    };
    const expected = {
      fitness: 'restricted',
      maxSpeedKmh: 40,
      trainTo: 'next-station',
      aloneTo: 'depot',
      ...staysIn,
    };
    expect(flat(80, { driverLimits }).limits).toMatchObject(expected);
  });

  test('are a rule of their own, and are reported like the book’s', () => {
    const answer = flat(30, { driverLimits: { maxSpeedKmh: 90 } });
    expect(answer.rules).toContainEqual(
      expect.objectContaining({ id: 'driver-limits', limits: { maxSpeedKmh: 90 } }),
    );
    expect(answer.codes).toContain('notify-traffic-control');
  });

  test.each([
    [{ bans: ['passenger-trains'] }, true],
    [{ bans: ['shunting'] }, true],
    [{ aloneTo: 'depot' }, true],
    [{ bans: ['leave-depot'] }, false],
  ])('of %j hinder running, so traffic control is told: %s (E.1 I 6.1)', (driverLimits, told) => {
    expect(flat(30, { driverLimits }).codes.includes('notify-traffic-control')).toBe(told);
  });

  test('on an overhead fault call for a repair', () => {
    expect(
      assessed('overhead-fault', { type: 'weather' }, { driverLimits: { maxSpeedKmh: 90 } }).codes,
    ).toContain('repair');
  });
});

test('the answer says so when it has assumed the worst, and only then', () => {
  const assumed = ({ rules }) => rules.some(({ id }) => id === 'general/strictest-reading');
  expect(assumed(flat('unknown'))).toBe(true);
  expect(assumed(assessed('defect', { type: 'bearing-hot' }, { setting: null }))).toBe(true);
  expect(assumed(flat(80, { setting: null }))).toBe(false);
});
