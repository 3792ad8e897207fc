import { assessed, expectRow, refusedFields, stopped } from '../../../../test/rulebook/entries.js';

const alarm = (facts, given) =>
  assessed(
    'hot-box-alarm',
    { detector: 'odinnyes-szekesfehervar', axle: 14, ...facts },
    { vehicle: undefined, register: null, byDriver: false, setting: null, ...given },
  );
const owes =
  'stop-train inform-crew notify-line-controller notify-path-owner inspect-wagon record-findings ready-report';
const rola = { wagonType: 'rola' };

test.each([
  [{ bearingLeftC: 79.9 }, 'none'],
  [{ bearingLeftC: 80 }, 'orange'],
  [{ bearingRightC: 99.9 }, 'orange'],
  [{ bearingRightC: 100 }, 'red'],
  [{ ...rola, bearingLeftC: 99.9 }, 'none'],
  [{ ...rola, bearingLeftC: 100 }, 'orange'],
  [{ ...rola, bearingLeftC: 119.9 }, 'orange'],
  [{ ...rola, bearingLeftC: 120 }, 'red'],
  [{ wagonType: 'unknown', bearingLeftC: 100 }, 'red'],
  [{ brakeC: 329.9 }, 'none'],
  [{ brakeC: 330 }, 'orange'],
  [{ ...rola, brakeC: 399.9 }, 'orange'],
  [{ ...rola, brakeC: 400 }, 'red'],
  [{ bearingLeftC: 20, bearingRightC: 69.9 }, 'none'],
  [{ bearingLeftC: 20, bearingRightC: 70 }, 'yellow'],
  [{ bearingLeftC: 45, bearingRightC: -5 }, 'yellow'],
  [{ ...rola, bearingLeftC: 80.1, bearingRightC: 30.1 }, 'yellow'],
  [{ bearingLeftC: 85, bearingRightC: 20 }, 'orange'],
  [{ reportedLevel: 'yellow' }, 'yellow'],
  [{ reportedLevel: 'red', brakeC: 20 }, 'red'],
  [{ reportedLevel: 'yellow', brakeC: 400 }, 'red'],
  [{ reportedLevel: 'unknown' }, 'red'],
])('%j is level %s (HB 4)', (facts, level) => {
  expect(alarm(facts).details.level).toBe(level);
});

test('a reading below the thresholds raises nothing', () => {
  expectRow(alarm({ brakeC: 100 }, { vehicle: '915504310011' }), { clause: 'HB 4' });
});

test.each([
  ['8612', 'Székesfehérvár', ['Szabadbattyán', 'Sárszentmihály']],
  ['IC 862-1', 'Székesfehérvár', ['Szabadbattyán', 'Sárszentmihály']],
  ['45291', 'Gárdony', ['Kápolnásnyék']],
])('on yellow or orange, train %s runs in to %s (HB 3, 6.1)', (train, stopAt, fallbackStops) => {
  for (const level of ['yellow', 'orange']) {
    const answer = alarm({ reportedLevel: level }, { train });
    expectRow(answer, { clause: '6.1', train: { trainTo: 'next-station' }, owes });
    expect(answer.details).toEqual({ level, stopAt, fallbackStops });
    expect(answer.says).toMatch(new RegExp(`${stopAt}.*40 km/h straight or 20 km/h diverging`));
  }
});

test('on red the train stops where it is, and the dispatcher owes everything (HB 6.2)', () => {
  const answer = alarm({ reportedLevel: 'red' });
  expectRow(answer, { clause: 'HB 6.2', train: { trainTo: 'nowhere' }, owes });
  expect(answer.details.stopAt).toBeNull();
  expect(new Set(answer.obligations.map(({ owner }) => owner))).toEqual(new Set(['dispatcher']));
});

test.each([
  ['orange', { trainTo: 'next-station', aloneTo: 'next-station' }],
  ['red', stopped],
])('on %s a named vehicle is limited too', (reportedLevel, limits) => {
  const answer = alarm({ reportedLevel }, { vehicle: '915504310011' });
  expectRow(answer, { clause: 'HB 6.3', limits, train: { trainTo: limits.trainTo }, owes });
});

test('a railway’s own detector uses its stops and lower thresholds, and is recorded', () => {
  const own = {
    name: 'A',
    reportsTo: 'B',
    even: { stopAt: 'B' },
    odd: { stopAt: 'C' },
    thresholds: { brakeOrangeC: 300 },
  };
  const answer = alarm({ detector: 'a-b', brakeC: 300 }, { settings: { detectors: { 'a-b': own } } });
  expect(answer.details).toEqual({ level: 'orange', stopAt: 'B', fallbackStops: [] });
  expect(answer.settings['detectors.a-b']).toMatchObject(own);
});

test.each([
  [{}, 'facts'],
  [{ brakeC: 400, detector: 'constructor' }, 'facts.detector'],
  [{ brakeC: 400, axle: 0 }, 'facts.axle'],
])('%j is refused for %s', (facts, field) => {
  expect(refusedFields(() => alarm(facts))).toEqual([field]);
});
