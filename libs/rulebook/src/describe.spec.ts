import { noLimits } from '../../../test/rulebook/entries.js';
import { describeFacts, describeLimits, describeLocation, describeTrainLimits, titleOf } from './describe.js';

const lines = (kind, facts, language) =>
  describeFacts(kind, facts).map(({ label, value }) => `${label[language]}: ${value[language]}`);

test('a title names the equipment', () => {
  expect(titleOf('isolation', { type: 'failure', system: 'mirel' }).hu).toBe(
    'Kiiktatás meghibásodás miatt: Mirel',
  );
});

test('facts come in the rule’s order, with their units and each language’s decimal mark', () => {
  const facts = { mayFallOff: 'unknown', trainStopped: false, clearanceMm: 54.5, type: 'plough-damaged' };
  expect(lines('defect', facts, 'hu')).toEqual([
    'Távolság a sínkoronától: 54,5 mm',
    'Leeshet: Nem ismert',
    'A vonat a hiba miatt megállt: Nem',
  ]);
  expect(lines('defect', facts, 'en')[0]).toBe('Clearance above the railhead: 54.5 mm');
});

test('what no rule knows any more is shown as it was stored', () => {
  expect(titleOf('defect', { type: 'boiler' }).en).toBe('Vehicle defect: boiler');
  expect(titleOf('constructor', {}).en).toBe('constructor');
  expect(lines('defect', { type: 'boiler', bar: 12 }, 'en')).toEqual(['type: boiler', 'bar: 12']);
  expect(lines('defect', { type: 'wheelset-broken', part: 'toString' }, 'en')).toEqual([
    'What has failed: toString',
  ]);
});

test('each limit has a line, and a fit vehicle none', () => {
  const limits = { fitness: 'unfit', maxSpeedKmh: 25, maxSpeedOverPointsKmh: 5, speedSetElsewhere: true };
  expect(
    describeLimits({ ...limits, trainTo: 'nowhere', aloneTo: 'depot', bans: ['shunting'] }).map(
      ({ en }) => en,
    ),
  ).toEqual([
    'Unfit',
    'At most 25 km/h',
    'At most 5 km/h over points',
    'Speed per F.2 or by special order',
    'With a train: must not move',
    'Light engine: to the nearest depot',
    'Must not shunt',
  ]);
  expect(describeLimits(noLimits)).toEqual([]);
  expect(describeTrainLimits({ maxSpeedKmh: 10, trainTo: 'next-station' }).map(({ en }) => en)).toEqual([
    'This train: at most 10 km/h',
    'This train: to the next station',
  ]);
});

test('a location reads as one line', () => {
  const location = { setting: 'open-line', place: 'Gárdony', line: '30a', section: '512+30' };
  expect(describeLocation(location).hu).toBe('Nyílt vonal, Gárdony, 30a sz. vonal, 512+30 szelvény');
  expect(describeLocation(undefined)).toEqual({ hu: '', en: '' });
});
