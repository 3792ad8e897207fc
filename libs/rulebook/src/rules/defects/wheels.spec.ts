import {
  assessed,
  expectRow,
  fault,
  hindrance,
  rescue,
  staysIn,
  unfit,
} from '../../../../../test/rulebook/entries.js';

const defect = (type, facts) => assessed('defect', { type, ...facts });

describe('a wheel flat (E.1 I 6.3.2.1.1)', () => {
  const clause = 'E.1 I 6.3.2.1.1';

  test.each([0, 60])('of %s mm limits nothing', (lengthMm) => {
    expectRow(defect('wheel-flat', { lengthMm }), { clause, owes: fault });
  });

  test.each([
    [60.1, 40],
    [100, 40],
    [100.1, 20],
    [150, 20],
    [150.1, 5],
    ['unknown', 5],
  ])('of %s mm allows %s km/h to the nearest depot', (lengthMm, maxSpeedKmh) => {
    const limits = { maxSpeedKmh, trainTo: 'depot', aloneTo: 'depot', ...staysIn };
    expectRow(defect('wheel-flat', { lengthMm }), { clause, limits, owes: hindrance });
  });
});

const sound = { axialShift: false, ringDamaged: false, visibleGap: false };
const holding = {
  clause: 'E.1 I 6.3.2.1.3',
  limits: { maxSpeedKmh: 60, trainTo: 'depot', aloneTo: 'depot', bans: ['leave-depot', 'passenger-trains'] },
  owes: `${hindrance} recalculate-brake-percentage`,
};
const comingOff = { clause: 'E.1 I 6.3.2.1.3', limits: { ...unfit, ...staysIn }, owes: rescue };

describe('a loose tyre (E.1 I 6.3.2.1.3)', () => {
  test('that holds goes to the depot at 60 km/h, without passengers', () => {
    expectRow(defect('tyre-loose', sound), holding);
  });

  test.each(Object.keys(sound))('with %s, or with that unknown, needs rescue', (sign) => {
    expectRow(defect('tyre-loose', { ...sound, [sign]: true }), comingOff);
    expectRow(defect('tyre-loose', { ...sound, [sign]: 'unknown' }), comingOff);
  });
});

describe('a shifted tyre (E.1 I 6.3.2.1.2)', () => {
  test('marked white and tight finishes the train with that bogie unbraked', () => {
    expectRow(defect('tyre-shifted', { mark: 'white', loose: false }), {
      clause: 'E.1 I 6.3.2.1.2',
      limits: { trainTo: 'destination', aloneTo: 'depot', ...staysIn },
      owes: `${hindrance} recalculate-brake-percentage`,
    });
  });

  test.each([{ mark: 'red' }, { mark: 'white', loose: true }, { mark: 'unknown' }])(
    '%j counts as loose',
    (facts) => {
      expectRow(defect('tyre-shifted', { ...facts, ...sound }), holding);
    },
  );

  test.each([
    { mark: 'red', ...sound, visibleGap: true },
    { mark: 'white', loose: 'unknown' },
    { mark: 'white', loose: false, axialShift: true },
  ])('%j needs rescue', (facts) => {
    expectRow(defect('tyre-shifted', facts), {
      ...comingOff,
      owes: `${rescue} recalculate-brake-percentage`,
    });
  });
});

test.each(['tyre', 'journal', 'hub'])('a wheelset with a failed %s goes no further', (part) => {
  expectRow(defect('wheelset-broken', { part }), { ...comingOff, clause: 'E.1 I 6.3.2.1.4', own: true });
});

test('so does a cracked frame, bogie or wheel', () => {
  expectRow(defect('crack', { part: 'bogie' }), { ...comingOff, clause: 'E.1 I 3.1, 6.3.1', own: true });
});
