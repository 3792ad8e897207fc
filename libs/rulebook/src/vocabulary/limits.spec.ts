import fc from 'fast-check';
import { noLimits, stopped, unfit } from '../../../../test/rulebook/entries.js';
import { bans, fitnesses, loosens, loosensTrain, mergeLimits, reaches } from './limits.js';

const runs = { seed: 431001, numRuns: 500 };
const speed = fc.option(fc.integer({ min: 1, max: 160 }));
const someLimits = fc.record(
  {
    fitness: fc.constantFrom(...fitnesses),
    maxSpeedKmh: speed,
    maxSpeedOverPointsKmh: speed,
    trainTo: fc.constantFrom(...reaches),
    aloneTo: fc.constantFrom(...reaches),
    bans: fc.shuffledSubarray([...bans]),
    speedSetElsewhere: fc.boolean(),
  },
  { requiredKeys: [] },
);
const parts = fc.array(someLimits, { maxLength: 6 });

describe('merging limits', () => {
  test('of nothing leaves a vehicle fit', () => {
    expect(mergeLimits()).toEqual(noLimits);
  });

  test('takes the strictest of each field, and adds bans up', () => {
    const spring = { maxSpeedKmh: 60, maxSpeedOverPointsKmh: 20, trainTo: 'destination', bans: ['shunting'] };
    const flat = { maxSpeedKmh: 5, trainTo: 'depot', aloneTo: 'depot', bans: ['leave-depot'] };
    expect(mergeLimits(spring, flat, { fitness: 'unknown' })).toEqual({
      fitness: 'restricted',
      maxSpeedKmh: 5,
      maxSpeedOverPointsKmh: 5,
      trainTo: 'depot',
      aloneTo: 'depot',
      bans: ['leave-depot', 'shunting'],
      speedSetElsewhere: false,
    });
  });

  test('does not depend on order', () => {
    const shuffled = parts.chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
    fc.assert(
      fc.property(
        shuffled,
        ([one, other]) => void expect(mergeLimits(...one)).toEqual(mergeLimits(...other)),
      ),
      runs,
    );
  });

  test('does not depend on grouping or repetition', () => {
    fc.assert(
      fc.property(parts, parts, (one, other) => {
        expect(mergeLimits(mergeLimits(...one), mergeLimits(...other), ...one)).toEqual(
          mergeLimits(...one, ...other),
        );
      }),
      runs,
    );
  });

  test('never loosens any part', () => {
    fc.assert(
      fc.property(parts, (all) => all.every((part) => !loosens(part, mergeLimits(...all)))),
      runs,
    );
  });
});

test.each([
  [{ maxSpeedKmh: 40 }, { maxSpeedKmh: 41 }, true],
  [{ maxSpeedKmh: 40 }, { maxSpeedKmh: 40 }, false],
  [{ maxSpeedKmh: 40 }, { trainTo: 'nowhere' }, true],
  [{ maxSpeedKmh: 25, maxSpeedOverPointsKmh: 5 }, { maxSpeedKmh: 5 }, false],
  [{ maxSpeedKmh: 25, maxSpeedOverPointsKmh: 5 }, { maxSpeedKmh: 6 }, true],
  [{ trainTo: 'depot' }, { trainTo: 'destination' }, true],
  [{ speedSetElsewhere: true }, { maxSpeedKmh: 5 }, true],
  [{ fitness: 'unknown' }, {}, true],
  [{ maxSpeedKmh: 60, bans: ['passenger-trains'] }, unfit, false],
  [unfit, stopped, true],
  [{ bans: ['entry'] }, unfit, true],
])('going from %j to %j loosens: %s', (before, after, expected) => {
  expect(loosens(before, after)).toBe(expected);
});

test.each([
  [{ maxSpeedKmh: 10, trainTo: 'next-station' }, { trainTo: 'nowhere' }, false],
  [{ maxSpeedKmh: 10, trainTo: 'next-station' }, { maxSpeedKmh: 20, trainTo: 'next-station' }, true],
  [{ trainTo: 'nowhere' }, { maxSpeedKmh: 5 }, true],
])('going from %j to %j loosens a train: %s', (before, after, expected) => {
  expect(loosensTrain(before, after)).toBe(expected);
});

describe('a value from a newer release reads as the strictest', () => {
  test.each([
    [{ fitness: 'quarantined' }, { fitness: 'unfit' }],
    [{ trainTo: 'next-siding' }, { fitness: 'restricted', trainTo: 'nowhere', aloneTo: 'anywhere' }],
    [{ aloneTo: 'next-siding' }, { fitness: 'restricted', trainTo: 'anywhere', aloneTo: 'nowhere' }],
    [
      { bans: ['tunnels'] },
      { fitness: 'restricted', bans: ['tunnels'], trainTo: 'nowhere', aloneTo: 'nowhere' },
    ],
  ])('%j', (newer, read) => {
    expect(mergeLimits(newer, { maxSpeedKmh: null })).toMatchObject(read);
    expect(mergeLimits(mergeLimits(newer))).toEqual(mergeLimits(newer));
  });
});
