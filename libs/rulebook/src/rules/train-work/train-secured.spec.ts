import { assessed, expectRow } from '../../../../../test/rulebook/entries.js';

const secured = (facts) => assessed('log-entry', { type: 'train-secured', ...facts });

test.each([
  [2.5, 300, false, 'direct-brake'],
  [2.6, 300, false, 'automatic-brake'],
  [2.5, 301, false, 'automatic-brake'],
  [10, 150, true, 'holding-brake'],
])(
  'with air, on %s‰, %s m, a railcar %s: the %s (E.2 6.1.1)',
  (gradientPermille, lengthM, multipleUnit, heldBy) => {
    const answer = secured({ how: 'air-supplied', gradientPermille, lengthM, multipleUnit });
    expectRow(answer, { clause: 'E.2 6.1.1' });
    expect(answer.details).toEqual({ heldBy });
  },
);

test('the air brake holds for 30 minutes without air (E.2 6.1.2)', () => {
  expect(secured({ how: 'air-off', minutesWithoutAir: 30 }).details).toEqual({ heldBy: 'automatic-brake' });
});

// 7% of 1,001 t is 70.07 t, which rounds up to 71.
test.each([
  [71, undefined, 0],
  [70, undefined, null],
  [70, 15, 1],
  [41, 22.5, 2],
  [40, 22.5, 3],
  [41, 6, 5],
])(
  'for longer, with %s t of hand brakes and an axle load of %s, it takes %s scotches (E.2 4.9.2, 4.7.3)',
  (handBrakeWeightT, axleLoadT, scotches) => {
    const answer = secured({
      how: 'air-off',
      minutesWithoutAir: 31,
      massT: 1001,
      holdingPercent: 7,
      handBrakeWeightT,
      axleLoadT,
    });
    expect(answer.details).toEqual({ heldBy: 'hand-brakes', requiredHoldingT: 71, scotches });
  },
);

test('after shunting, the hand brakes go by the number of vehicles (E.2 6.2)', () => {
  const handBrakes = (vehicles) => secured({ how: 'after-shunting', vehicles }).details.handBrakes;
  expect([1, 3, 4, 6, 7, 15, 16, 25, 26].map(handBrakes)).toEqual([1, 1, 2, 2, 4, 4, 8, 8, 10]);
});

describe('a long stand without air', () => {
  const stand = (minutesWithoutAir, massT = 1200) =>
    secured({ how: 'air-off', minutesWithoutAir, massT, holdingPercent: 7, handBrakeWeightT: 90 });

  test('of over 3 hours is followed by a T test (E.2 3.2.2)', () => {
    const warns = (minutes) => stand(minutes).rules.some(({ clause }) => clause === 'E.2 3.2.2');
    expect([180, 181].map(warns)).toEqual([false, true]);
  });

  test('refuses a mass that was typed with a thousands point', () => {
    expect(() => stand(60, 1.2)).toThrow('massT');
  });
});
