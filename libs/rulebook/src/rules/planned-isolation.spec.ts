import { assessed, expectRow, staysIn } from '../../../../test/rulebook/entries.js';

const owes = 'restore-equipment';

test('propelling in Störbetrieb allows 100 km/h, with no report and no repair', () => {
  const answer = assessed('isolation', { type: 'propelling', system: 'indusi' });
  expectRow(answer, { clause: 'E.1 IV/B 4.7.3', limits: { maxSpeedKmh: 100, ...staysIn }, owes });
  expect(answer.owed(owes)).toMatchObject({ owner: 'driver', due: 'before-release', ownReading: true });
});

describe.each(['double-heading', 'banking'])('%s', (type) => {
  test.each([
    ['evm', 'E.1 IV/A 5.9.2', false],
    ['mirel', 'E.1 IV/A 5.9.2', false],
    ['indusi', 'E.1 IV/B 4.7.2', false],
    ['etcs', 'E.1 IV/A 5.9.2', true],
  ])('with %s isolated only keeps the vehicle in the depot until restored', (system, clause, own) => {
    expectRow(assessed('isolation', { type, system }), { clause, limits: staysIn, owes, own });
  });
});

describe('a planned outage', () => {
  const limits = { speedSetElsewhere: true, ...staysIn };
  const outage = (system, writtenOrder, secondPerson) =>
    assessed('isolation', { type: 'planned-outage', system, writtenOrder, secondPerson });

  test.each([
    ['evm', 'E.1 IV/A 5.9.6'],
    ['indusi', 'E.1 IV/B 4.7.5'],
  ])('runs without %s on a written order and with a lookout', (system, clause) => {
    expectRow(outage(system, true, true), { clause, limits, owes, own: true });
  });

  test.each([
    [false, true],
    [true, false],
    ['unknown', true],
  ])('holds the train with writtenOrder %s and secondPerson %s', (writtenOrder, secondPerson) => {
    expectRow(outage('evm', writtenOrder, secondPerson), {
      clause: 'E.1 IV/A 5.9.6',
      limits,
      train: { trainTo: 'nowhere' },
      owes: `${owes} obtain-authority`,
      own: true,
    });
  });
});
