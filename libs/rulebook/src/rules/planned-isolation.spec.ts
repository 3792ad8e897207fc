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
  ])('with %s isolated only keeps the vehicle in the depot until restored', (system, clause, own) => {
    expectRow(assessed('isolation', { type, system }), { clause, limits: staysIn, owes, own });
  });

  test('with ETCS takes NL mode, and only a real isolation keeps the vehicle in (ETCS 1.2.12.6)', () => {
    const [clause, answer] = ['ETCS 1.2.12.6', assessed('isolation', { type, system: 'etcs' })];
    expectRow(answer, { clause, owes });
    expect(answer.says).toMatch(/Do not isolate.*NL/);
    expectRow(assessed('isolation', { type, system: 'etcs', isolated: true }), {
      clause,
      limits: staysIn,
      owes,
      own: true,
    });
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

test('in a planned outage ETCS changes level, and is not isolated (ETCS 7.1–2)', () => {
  const { says } = assessed('isolation', {
    type: 'planned-outage',
    system: 'etcs',
    writtenOrder: true,
    secondPerson: true,
  });
  expect(says).toMatch(/Do not isolate ETCS.*EVM or PZB.*level 0/);
  expect(says).not.toMatch(/protection isolated/);
});
