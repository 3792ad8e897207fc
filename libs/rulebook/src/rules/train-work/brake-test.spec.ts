import { assessed, expectRow, refusedFields } from '../../../../../test/rulebook/entries.js';

const tested = (test, passed, more = {}) =>
  assessed('log-entry', { type: 'brake-test', test, passed, ...more });
const codes = (letters) =>
  [...letters.matchAll(/Ep|\w/g)].map(([letter]) => `brake-test-${letter.toLowerCase()}`);
const stands = { trainTo: 'nowhere' };

describe('a test that was made', () => {
  test.each([
    ['T', 'TEK', 'V'],
    ['E', 'EK', 'V'],
    ['K', 'K', 'V'],
    ['S', 'STEK', 'V'],
    ['Ep', 'Ep', ''],
    ['V', 'V', ''],
  ])('a passed %s settles %s and owes "%s" (E.2 3.5.1, 3.7.2)', (test, settles, owes) => {
    const answer = tested(test, true);
    expectRow(answer, { clause: 'E.2 3.10', owes: codes(owes).join(' ') });
    expect(answer.rules.flatMap((rule) => rule.settles ?? [])).toEqual(codes(settles));
  });

  test.each([
    ['T', 'E.2 3.11.1', 'TV', ''],
    ['E', 'E.2 3.11.1', 'EV', ''],
    ['K', 'E.2 3.11.1', 'KV', ''],
    ['S', 'E.2 3.5.2', 'TV', ''],
    ['V', 'E.2 3.7.3', 'TV', 'notify-traffic-control'],
  ])('a failed %s stands under %s until the first of %s', (test, clause, tests, more) => {
    const answer = tested(test, false);
    const [first] = codes(tests);
    expectRow(answer, {
      clause,
      train: stands,
      owes: `${codes(tests).join(' ')} notify-fleet-control ${more}`,
    });
    expect(answer.rules.flatMap(({ until }) => until ?? [])).toEqual([first]);
    expect(answer.owed(first).forDoubt).toBe(true);
    expect(answer.details).toEqual({ promptFor: 'defect' });
  });

  test('a failed Ep is not repeated: the ep brake is switched off (E.2 3.6.3)', () => {
    expectRow(tested('Ep', false), {
      clause: 'E.2 3.6.3',
      owes: 'recalculate-brake-percentage notify-fleet-control',
    });
  });

  test.each([
    ['K', 0, 'V'],
    ['K', 1, 'EV'],
    ['E', 1, 'EV'],
    ['E', 2, 'TV'],
    ['K', 'unknown', 'TV'],
  ])('a %s test with %s releases by hand owes %s (E.2 3.11.1)', (test, releasesByHand, owes) => {
    expectRow(tested(test, true, { releasesByHand }), { clause: 'E.2 3.10', owes: codes(owes).join(' ') });
  });
});

describe('the test that is due', () => {
  const due = (facts) => assessed('log-entry', { type: 'brake-test-due', ...facts });
  const recalculate = 'recalculate-brake-percentage';

  test.each(
    [
      [{ reason: 'newly-formed' }, '3.2.2', 'TV'],
      [{ reason: 'operator-changed', epBrake: true }, '3.2.2', 'TV'],
      [{ reason: 'day-since-full-test' }, '3.2.2', 'TV'],
      [{ reason: 'doubt' }, '3.2.2', 'TV'],
      [{ reason: 'without-air', hoursWithoutAir: 3.01, feedReversed: false }, '3.2.2', 'TV'],
      [{ reason: 'without-air', hoursWithoutAir: 'unknown', feedReversed: false }, '3.2.2', 'TV'],
      [{ reason: 'without-air', hoursWithoutAir: 3, feedReversed: true }, '3.3.2', 'EV'],
      [{ reason: 'without-air', hoursWithoutAir: 3, feedReversed: false }, '3.4.2', 'KV'],
      [{ reason: 'valve-changed', feedReversed: true, epBrake: true }, '3.6.2', 'EEpV'],
      [{ reason: 'valve-changed', feedReversed: 'unknown' }, '3.3.2', 'EV'],
      [{ reason: 'vehicles-added', feedReversed: false }, '3.4.2', 'KV', recalculate],
      [{ reason: 'brake-cut-in', feedReversed: true }, '3.3.2', 'EV', recalculate],
      [{ reason: 'pipe-opened' }, '3.4.2', 'KV'],
      [{ reason: 'released-by-hand' }, '3.3.2', 'EV'],
      [{ reason: 'shunting-on-air' }, '3.3.2', 'EV'],
      [{ reason: 'brake-isolated' }, '3.8', '', recalculate],
      [{ reason: 'setting-changed' }, '3.8', '', recalculate],
      [{ reason: 'detached-at-rear' }, '3.8', '', recalculate],
      [{ reason: 'emergency-braking' }, '3.8', ''],
    ].map(([facts, clause, tests, more = '']) => [facts, clause, tests, more]),
  )('after %j, by E.2 %s, is "%s" %s', (facts, clause, tests, more) => {
    expectRow(due(facts), { clause: `E.2 ${clause}`, owes: `${codes(tests).join(' ')} ${more}` });
  });

  test('cannot be told without the direction of feed', () => {
    expect(refusedFields(() => due({ reason: 'vehicles-added' }))).toEqual(['facts.feedReversed']);
  });
});

test.each([
  [false, 'KV'],
  [true, 'EV'],
  ['unknown', 'EV'],
])(
  'a locomotive hauled dead, with the feed reversed %s, owes a calculation and %s (E.2 5.2.9)',
  (feedReversed, tests) => {
    const answer = assessed('log-entry', { type: 'hauled-dead', reservoirPipeCoupled: true, feedReversed });
    expectRow(answer, {
      clause: 'E.2 5.2.9',
      owes: `${codes(tests).join(' ')} recalculate-brake-percentage`,
    });
    expect(answer.says).toMatch(/brake valves.*cold-running cock must not/);
  },
);
