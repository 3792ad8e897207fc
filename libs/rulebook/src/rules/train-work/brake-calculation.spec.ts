import { assessed, expectRow, refusedFields } from '../../../../../test/rulebook/entries.js';

const train = { trainType: 'freight', lengthM: 300, massT: 100, brakeWeightT: 100, requiredPercent: 50 };
const calculated = (facts) => assessed('log-entry', { type: 'brake-calculation', ...train, ...facts });
const held = { train: { trainTo: 'nowhere' }, owes: 'sufficient-braking' };

test.each([
  [{ brakeWeightT: 57 }, 57],
  [{ brakeWeightT: 29 }, 29],
  [{ brakeWeightT: 56.1 }, 57],
  [{ brakeWeightT: 57, massT: 100.1 }, 56],
  [{ brakeWeightT: 599, massT: 1000 }, 59],
  [{ brakeWeightT: 20, brakeWeightGT: 40 }, 50],
  [{ brakeWeightT: 20, brakeWeightGT: 41 }, 51],
])('%j is a brake percentage of %s (E.2 4.2–4.4, 4.5.7)', (facts, actualPercent) => {
  expect(calculated(facts).details).toMatchObject({ actualPercent });
});

test.each([
  ['passenger', 400, 50],
  ['passenger', 401, 60],
  ['freight', 500, 50],
  ['freight', 501, 55],
  ['freight', 600, 55],
  ['freight', 601, 61],
  ['freight', 700, 61],
  ['freight', 701, 67],
])(
  'a %s train of %s m needs %s for 50, unless it is all ep-braked (E.2 4.5.6, 4.5.8)',
  (trainType, lengthM, raised) => {
    const required = (allEp) => calculated({ trainType, lengthM, allEp }).details.requiredPercent;
    expect([required(false), required(true)]).toEqual([raised, 50]);
  },
);

test.each([
  [{ brakeWeightT: 50 }, 'E.2 4.6.2', {}],
  [{ brakeWeightT: 49 }, 'E.2 4.6.2', held],
  [{ brakeWeightT: 54, lengthM: 501 }, 'E.2 4.6.2', held],
  [{ massT: 9.9, brakeWeightT: 9 }, 'E.2 4.3', held],
  [{ massT: 10, brakeWeightT: 40 }, 'E.2 4.6.2', {}],
  [{ brakeWeightT: 401 }, 'E.2 4.3', held],
  [{ lengthM: 800 }, 'E.2 4.6.2', {}],
  [{ lengthM: 700, brakeWeightGT: 10 }, 'E.2 4.6.2', {}],
  [{ lengthM: 701, brakeWeightGT: 10 }, 'E.2 2.3.2.2', held],
  [{ lengthM: 801, allEp: true }, 'E.2 2.3.2.2', held],
  [{ trainType: 'passenger', lengthM: 500 }, 'E.2 4.6.2', {}],
  [{ trainType: 'passenger', lengthM: 501 }, 'E.2 2.3.2.2', held],
])(
  'with %j the train runs or stands by %s, and settles a recalculation only if it runs',
  (facts, clause, row) => {
    const answer = calculated(facts);
    expectRow(answer, { clause, ...row });
    expect(answer.rules.some(({ settles }) => settles?.includes('recalculate-brake-percentage'))).toBe(
      row !== held,
    );
  },
);

test('no figure of it may be unknown, and no train weighs nothing', () => {
  expect(refusedFields(() => calculated({ massT: 0, brakeWeightT: 'unknown' }))).toEqual([
    'facts.massT',
    'facts.brakeWeightT',
  ]);
});
