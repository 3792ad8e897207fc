import { assessed, expectRow, hindrance, refusedFields, staysIn } from '../../../../test/rulebook/entries.js';

const perF2 = { speedSetElsewhere: true, ...staysIn };
const failure = (facts, given) => assessed('isolation', { type: 'failure', ...facts }, given);

describe('an isolation after a failure', () => {
  test.each([
    [{ system: 'evm' }, 'E.1 IV/A 5.9.4', 'E.1 IV/A 5.9.7', false],
    [{ system: 'mirel' }, 'E.1 IV/A 5.9.4', 'E.1 IV/A 5.9.7', false],
    [{ system: 'indusi', evmAvailable: false }, 'E.1 IV/B 4.7.4', 'E.1 IV/B 4.7.6', false],
    [{ system: 'vigilance' }, 'E.1 III 2.3', 'E.1 I 1.6.1', true],
    [{ system: 'etcs' }, 'ETCS 6.3', 'E.1 I 1.6.1', true],
  ])(
    'of %j leaves the speed to F.2, with a report by sign-off',
    (facts, clause, reportClause, ownDeadline) => {
      const answer = failure(facts);
      expectRow(answer, { clause, limits: perF2, owes: hindrance, own: facts.system === 'etcs' });
      expect(answer.owed('written-report')).toMatchObject({
        due: 'sign-off',
        clause: reportClause,
        ownReading: ownDeadline,
      });
    },
  );

  test.each([true, 'unknown'])(
    'of Indusi has the EVM switched on when evmAvailable is %s',
    (evmAvailable) => {
      expect(failure({ system: 'indusi', evmAvailable }).owed('activate-evm').clause).toBe('E.1 IV/B 4.7');
    },
  );

  test('adds the railway’s F.2 figure for that system, and records it', () => {
    const settings = { f2SpeedsKmh: { mirel: 70, evm: 50 } };
    const answer = failure({ system: 'mirel' }, { settings });
    expectRow(answer, { clause: 'F.2', limits: { ...perF2, maxSpeedKmh: 70 }, owes: hindrance });
    expect(Object.entries(answer.settings).filter(([key]) => key.startsWith('f2'))).toEqual([
      ['f2SpeedsKmh.mirel', 70],
    ]);
  });
});

describe('a Mirel code', () => {
  test('is stored in the book’s form, beside what was typed', () => {
    expect(failure({ system: 'mirel', mirelCode: 'err 5' }).facts).toMatchObject({
      mirelCode: 'ERR05',
      mirelCodeTyped: 'err 5',
    });
  });

  test('keeps what was typed through a correction, unless the code is what changes', () => {
    const { facts } = failure({ system: 'mirel', mirelCode: 'e15' });
    expect(failure(facts).facts).toEqual(facts);
    expect(failure({ ...facts, mirelCode: 'ERR16' }).facts.mirelCodeTyped).toBe('ERR16');
  });

  test('has a meaning only if the railway gave it one', () => {
    const settings = { mirelCodes: { e15: 'Próbaszöveg' } };
    const known = failure({ system: 'mirel', mirelCode: 15 }, { settings });
    expect(known.says).toContain('Próbaszöveg');
    expect(known.settings['mirelCodes.ERR15']).toEqual({ hu: 'Próbaszöveg', en: 'Próbaszöveg' });
    expect(failure({ system: 'mirel', mirelCode: 16 }, { settings }).details).toEqual({});
  });

  test.each([
    { system: 'mirel', mirelCode: 'ERR150' },
    { system: 'evm', mirelCode: 'ERR15' },
  ])('is refused in %j', (facts) => {
    expect(refusedFields(() => failure(facts))).toEqual(['facts.mirelCode']);
  });
});

test('Störbetrieb after a fault finishes the train at 100 km/h, and counts as a failure', () => {
  expectRow(assessed('isolation', { type: 'stoerbetrieb', system: 'indusi' }), {
    clause: 'E.1 IV/B 4.7, 4.7.4.1',
    limits: { maxSpeedKmh: 100, trainTo: 'destination', aloneTo: 'depot', ...staysIn },
    owes: hindrance,
    own: true,
  });
});

test.each([
  ['stoerbetrieb', 'evm'],
  ['propelling', 'mirel'],
  ['banking', 'vigilance'],
  ['double-heading', 'vigilance'],
  ['failure', 'unknown'],
])('%s is refused for %s', (type, system) => {
  expect(refusedFields(() => assessed('isolation', { type, system }))).toEqual(['facts.system']);
});
