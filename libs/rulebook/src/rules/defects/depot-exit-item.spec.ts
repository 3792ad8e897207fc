import {
  assessed,
  expectRow,
  fault,
  hindrance,
  staysIn,
  stopped,
} from '../../../../../test/rulebook/entries.js';

const item = (name, facts = {}, given = {}) =>
  assessed('defect', { type: 'depot-exit-item', item: name, ...facts }, given);
const toDepot = { trainTo: 'depot', aloneTo: 'depot', ...staysIn };
const perF2 = { speedSetElsewhere: true };

test.each(['wipers', 'sanders', 'mirrors', 'doors', 'cab-climate', 'scotches'])(
  'failed %s only keep the vehicle in (E.1 I 3.1)',
  (name) => {
    expectRow(item(name), { clause: 'E.1 I 3.1', limits: staysIn, owes: fault });
  },
);

test.each([
  ['horn', {}, { ...toDepot, ...perF2 }, true],
  ['horn', { oneToneWorks: true }, staysIn, false],
  ['lights', {}, toDepot, true],
  ['lights', { frontLightWorks: true, poorVisibility: true }, staysIn, false],
  ['lights', { poorVisibility: true, portableLamp: true }, { ...toDepot, ...perF2 }, true],
  ['radio', {}, { ...toDepot, ...perF2 }, true],
  ['radio', { otherContact: true }, { ...staysIn, ...perF2 }, true],
  ['radio', { otherContact: true, beforeService: true }, { ...stopped, ...staysIn, ...perF2 }, true],
])('the %s with %j is reported and limited as Regulation 2019/773, B2 says', (name, facts, limits, own) => {
  expectRow(item(name, facts), { clause: '2019/773 B2', limits, owes: hindrance, own });
});

test('with no light and no lamp in poor visibility the train stands, and on an order only clears the line', () => {
  expectRow(item('lights', { poorVisibility: true }), {
    clause: '2019/773 B2',
    limits: { trainTo: 'next-station', aloneTo: 'next-station', ...perF2, ...staysIn },
    train: { trainTo: 'nowhere' },
    owes: `${hindrance} obtain-authority`,
    own: true,
  });
});

test('the railway’s F.2 figure applies to a horn, a radio and a recorder, but not while one tone works', () => {
  const settings = { f2SpeedsKmh: { horn: 30, radio: 90, mirel: 50 } };
  const cases = [['horn'], ['radio'], ['recorder'], ['horn', { oneToneWorks: true }]];
  expect(cases.map(([name, facts]) => item(name, facts, { settings }).limits.maxSpeedKmh)).toEqual([
    30,
    90,
    50,
    null,
  ]);
});

test.each([
  [undefined, true],
  [['evm'], true],
  [['mirel'], true],
  [['indusi', 'etcs'], false],
])(
  'a failed recorder on a vehicle with %j leaves the speed to F.2: %s (E.1 IV/A 1.2.11, 2.2.3)',
  (equipment, slowed) => {
    const answer = item('recorder', {}, { register: { maxSpeedKmh: 160, equipment } });
    const row = slowed
      ? { limits: { ...staysIn, ...perF2 }, owes: hindrance, own: true }
      : { limits: staysIn, owes: fault };
    expectRow(answer, { clause: 'E.1 I 3.1', ...row });
  },
);

describe.each([
  { type: 'depot-exit-item', item: 'direct-brake' },
  { type: 'depot-exit-item', item: 'hand-brake' },
  { type: 'parking-brake-failed' },
])('%j (E.2 1.3.1, 5.1.1)', (facts) => {
  const row = { clause: 'E.2 1.3.1', owes: hindrance, own: true };
  const bans = ['leave-depot', 'shunting'];

  test('finishes its run and does not shunt', () => {
    expectRow(assessed('defect', facts), {
      ...row,
      limits: { trainTo: 'destination', aloneTo: 'destination', bans },
    });
  });

  test('found before service does not start', () => {
    expectRow(assessed('defect', { ...facts, beforeService: true }), {
      ...row,
      limits: { ...stopped, bans },
    });
  });
});
