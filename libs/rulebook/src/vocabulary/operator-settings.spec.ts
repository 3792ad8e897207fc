import { refusedFields } from '../../../../test/rulebook/entries.js';
import { parseInput } from '../input/parse.js';
import { defaultSettings, operatorSettingsOf, operatorSettingsSchema } from './operator-settings.js';

const detector = { name: 'A', reportsTo: 'B', even: { stopAt: 'B' }, odd: { stopAt: 'C' } };
const refused = (settings) => refusedFields(() => parseInput(operatorSettingsSchema, settings));

test.each([
  ['differenceYellowC', 50],
  ['bearingOrangeC', 80],
  ['bearingRedC', 100],
  ['rolaBearingOrangeC', 100],
  ['rolaBearingRedC', 120],
  ['brakeOrangeC', 330],
  ['brakeRedC', 400],
])('%s cannot be raised over the book’s %s °C', (name, book) => {
  const at = (value) => ({ detectors: { a: { ...detector, thresholds: { [name]: value } } } });
  expect(refused(at(book))).toEqual([]);
  expect(refused(at(book + 0.1))).toEqual([`detectors.a.thresholds.${name}`]);
});

test.each([
  [{ detectors: { 'odinnyes-szekesfehervar': detector } }, 'detectors.odinnyes-szekesfehervar'],
  [{ detectors: { Alsó: detector } }, 'detectors.Alsó'],
  [{ f2SpeedsKmh: { evm: 0 } }, 'f2SpeedsKmh.evm'],
  [{ f2SpeedsKmh: { 'wheel-flat': 120 } }, 'f2SpeedsKmh.wheel-flat'],
  [{ mirelCodes: { ERR150: 'x' } }, 'mirelCodes.ERR150'],
  [{ mirelCodes: { E5: 'x', ERR05: 'y' } }, 'mirelCodes.ERR05'],
  [{ deadlines: { replaceSignHours: 24 } }, 'deadlines.replaceSignHours'],
])('%j is refused for %s', (settings, field) => {
  expect(refused(settings)).toEqual([field]);
});

test('the server’s own keys are left out of the rulebook’s settings', () => {
  expect(operatorSettingsOf({ ...defaultSettings, oidc: { clientSecret: 'secret' } })).toEqual(
    defaultSettings,
  );
});
