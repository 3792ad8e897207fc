import {
  assessed,
  expectRow,
  hindrance,
  rescue,
  staysIn,
  unfit,
} from '../../../../../test/rulebook/entries.js';

describe('broken suspension (E.1 I 6.3.3.1)', () => {
  const clause = 'E.1 I 6.3.3.1';

  test.each([true, 'unknown'])('needs rescue when jammed is %s', (jammed) => {
    for (const type of ['suspension-broken', 'spring-broken']) {
      expectRow(assessed('defect', { type, jammed }), {
        clause,
        limits: { ...unfit, ...staysIn },
        owes: rescue,
        own: true,
      });
    }
  });

  test('that cannot jam clears the line at a speed set elsewhere', () => {
    const limits = { trainTo: 'next-station', aloneTo: 'depot', speedSetElsewhere: true, ...staysIn };
    const answer = assessed('defect', { type: 'suspension-broken', jammed: false });
    expectRow(answer, { clause, limits, owes: hindrance, own: true });
  });
});

test('a broken spring finishes the train at 60 km/h, and 20 over points', () => {
  expectRow(assessed('defect', { type: 'spring-broken' }), {
    clause: 'E.1 I 6.3.3.2',
    limits: {
      maxSpeedKmh: 60,
      maxSpeedOverPointsKmh: 20,
      trainTo: 'destination',
      aloneTo: 'depot',
      ...staysIn,
    },
    owes: hindrance,
  });
});

test.each([
  [{ maxSpeedKmh: 160 }, { maxSpeedKmh: 80 }],
  [{ maxSpeedKmh: 125 }, { maxSpeedKmh: 62 }],
  [null, { speedSetElsewhere: true }],
])('an ineffective damper on %j gives %j', (register, speed) => {
  const answer = assessed('defect', { type: 'damper-ineffective' }, { register });
  expectRow(answer, {
    clause: 'E.1 I 6.3.3.3',
    limits: { ...speed, ...staysIn },
    owes: hindrance,
    own: true,
  });
});

describe.each([
  ['axlebox-melted', 'E.1 I 6.3.3.4'],
  ['bearing-hot', 'E.1 I 6.3.3.5'],
])('%s (%s)', (type, clause) => {
  test('clears the open line at 10 km/h', () => {
    const limits = {
      fitness: 'unfit',
      maxSpeedKmh: 10,
      trainTo: 'next-station',
      aloneTo: 'next-station',
      ...staysIn,
    };
    expectRow(assessed('defect', { type }), { clause, limits, owes: rescue, own: true });
  });

  test.each(['station', null])('does not move when the setting is %s', (setting) => {
    const limits = { ...unfit, ...staysIn };
    expectRow(assessed('defect', { type }, { setting }), { clause, limits, owes: rescue, own: true });
  });
});

test('a hot bearing is moved in a station only with an escort', () => {
  expect(assessed('defect', { type: 'bearing-hot' }, { setting: 'station' }).says).toMatch(
    /escort, at walking pace/,
  );
});
