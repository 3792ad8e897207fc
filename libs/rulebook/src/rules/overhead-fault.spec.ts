import {
  assessed,
  expectRow,
  hindrance,
  reported,
  staysIn,
  stopped,
  unfit,
} from '../../../../test/rulebook/entries.js';

const overhead = (type, facts) => assessed('overhead-fault', { type, ...facts });
const clause = 'E.1 I 4.6';
const held = { trainTo: 'nowhere' };

test('a damaged line stops the train only if it endangers traffic', () => {
  const owes = `${reported} notify-power-control obtain-authority`;
  expectRow(overhead('line-damage', { endangersTraffic: true }), { clause, train: held, owes });
  expectRow(overhead('line-damage', { endangersTraffic: false }), { clause: '4.6', owes: reported });
});

test.each([
  [29.1, /open the main breaker/],
  [29, /nothing need be done/],
  [25, /nothing need be done/],
  [24.9, /stays at 20 kV/],
])('at %s kV the driver is told %s', (voltageKv, advice) => {
  const answer = overhead('voltage', { voltageKv });
  expectRow(answer, { clause, owes: reported });
  expect(answer.rules.map(({ text }) => text.en)).toEqual([expect.stringMatching(advice)]);
});

test.each([
  ['hauled-passenger', 0],
  ['multiple-unit', 1],
  ['other', 2],
])(
  'after a power loss a %s train waits %s min, once the vehicle is ruled out',
  (trainType, restartWaitMinutes) => {
    const answer = overhead('power-loss', { trainType, vehicleRuledOut: true });
    expectRow(answer, { clause, owes: reported });
    expect(answer.details).toEqual({ restartWaitMinutes });
    expectRow(overhead('power-loss', { trainType, vehicleRuledOut: false }), {
      clause,
      train: held,
      owes: `${reported} obtain-authority`,
    });
  },
);

test('dangerous weather is reported', () => {
  expectRow(overhead('weather'), { clause: 'E.1 I 4.6, 4.9', owes: reported });
});

test.each([
  [true, false, staysIn, hindrance],
  [true, true, unfit, `${hindrance} notify-power-control`],
  [false, false, unfit, `${hindrance} notify-power-control`],
])('a damaged pantograph, lowered %s, stillEndangers %s', (lowered, stillEndangers, limits, owes) => {
  expectRow(overhead('pantograph-damage', { lowered, stillEndangers }), {
    clause: 'E.1 I 6.3.5.6',
    limits,
    owes,
    own: true,
  });
});

test.each([
  [{ faultCleared: true }, {}, `${reported} repair`],
  [{ faultCleared: false }, stopped, hindrance],
  [{ faultCleared: true, repeated: true }, unfit, hindrance],
  [{ faultCleared: false, repeated: true }, unfit, hindrance],
])('a short circuit, %j', (facts, limits, owes) => {
  expectRow(overhead('short-circuit', facts), { clause: 'E.1 I 6.3.5.6', limits, owes });
});

test('a pantograph that stays up before a dead section stops the train until it is down (E.1 I 4.8)', () => {
  const answer = assessed('overhead-fault', { type: 'pantograph-stuck-up' });
  const owes = 'written-report notify-traffic-control notify-fleet-control repair lower-pantograph';
  expectRow(answer, {
    clause: 'E.1 I 4.8',
    limits: { bans: ['leave-depot'] },
    train: { trainTo: 'nowhere' },
    owes,
    own: true,
  });
});
