import {
  assessed,
  expectRow,
  refusedFields,
  reported,
  staysIn,
  unfit,
} from '../../../../test/rulebook/entries.js';

const clause = 'E.1 I 5.2';
const held = { trainTo: 'nowhere' };
const hauled = (facts, given) =>
  assessed('fire', { type: 'hauled-vehicle', extinguishable: true, ...facts }, given);

test('a burnt locomotive is sealed and waits for the investigation', () => {
  const answer = assessed('fire', { type: 'own-vehicle', extinguishable: true });
  expectRow(answer, {
    clause,
    limits: { ...unfit, bans: ['entry'] },
    owes: `${reported} notify-fire-service notify-fleet-control seal-vehicle fire-investigation repair`,
    own: true,
  });
  expect(answer.owed('fire-investigation')).toMatchObject({ owner: 'investigator', due: 'before-release' });
  expect(answer.says).toMatch(/tunnel.*bridge.*another train.*40 m.*override the passenger alarm/);
  expect(answer.says).toMatch(/brief the fire crew/);
  expect(answer.owed('seal-vehicle')).toMatchObject({ due: 'when-possible', dueAt: null, ownReading: true });
  for (const { says } of [answer, hauled({})]) expect(says).toMatch(/secured, uncouple/);
});

test('a fire in the train holds the train and leaves the locomotive fit', () => {
  expectRow(hauled({}), {
    clause,
    train: held,
    owes: `${reported} notify-fire-service obtain-authority notify-fleet-control`,
  });
});

test('signs of fire hold the train until it is inspected', () => {
  expectRow(assessed('fire', { type: 'signs-only' }), {
    clause,
    train: held,
    owes: `${reported} inspect-train`,
  });
});

test('in a depot its officer is told in place of traffic control', () => {
  const owes =
    'written-report notify-fire-service notify-depot-officer obtain-authority notify-fleet-control';
  expectRow(hauled({}, { setting: 'depot' }), { clause, train: held, owes });
});

test.each([
  [false, undefined, true],
  [false, true, true],
  ['unknown', 'unknown', true],
  [false, false, false],
  [true, true, false],
])(
  'extinguishable %s, underCatenary %s: the catenary is switched off: %s',
  (extinguishable, underCatenary, off) => {
    expect(hauled({ extinguishable, underCatenary }).codes.includes('request-catenary-isolation')).toBe(off);
  },
);

describe('dangerous goods', () => {
  test.each([{ dangerousGoods: true }, { unNumber: '1203' }])('%j has the UN number stated', (facts) => {
    expect(hauled(facts).codes).toContain('state-un-number');
  });

  test.each([
    [1203, '1203'],
    ['UN 1203', '1203'],
    ['0004', '0004'],
  ])('UN number %j is stored as %j', (unNumber, stored) => {
    expect(hauled({ dangerousGoods: true, unNumber }).facts.unNumber).toBe(stored);
  });

  test.each(['120', '12034', 'benzin'])('UN number %j is refused', (unNumber) => {
    expect(refusedFields(() => hauled({ unNumber }))).toEqual(['facts.unNumber']);
  });
});

describe('extinguishers used on a fire', () => {
  const owes = `${reported} notify-fire-service obtain-authority notify-fleet-control replace-extinguishers`;

  test('are replaced, and with under half left the locomotive is unfit', () => {
    expectRow(hauled({ extinguishersUsed: 2, usable: 2, required: 4 }), {
      clause,
      limits: staysIn,
      train: held,
      owes,
      own: true,
    });
    const limits = { ...unfit, ...staysIn };
    expectRow(hauled({ extinguishersUsed: 3, usable: 1, required: 4 }), {
      clause,
      limits,
      train: held,
      owes,
      own: true,
    });
  });

  test('do not spare a burnt locomotive its repair', () => {
    const facts = { type: 'own-vehicle', extinguishersUsed: 1, usable: 3, required: 4 };
    expect(hauled(facts).codes).toEqual(expect.arrayContaining(['repair', 'replace-extinguishers']));
  });

  test.each([
    [{ extinguishersUsed: 0 }, []],
    [{ extinguishersUsed: 1 }, ['facts.usable', 'facts.required']],
    [{ usable: 0 }, ['facts.required']],
  ])('%j lacks %j', (facts, lacking) => {
    expect(refusedFields(() => hauled(facts))).toEqual(lacking);
  });
});
