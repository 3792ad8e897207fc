import {
  assessed,
  expectRow,
  hindrance,
  rescue,
  staysIn,
  unfit,
} from '../../../../../test/rulebook/entries.js';

describe('a noisy gearcase (E.1 I 6.3.4.1)', () => {
  const clause = 'E.1 I 6.3.4.1';

  test('goes to the next station at 10 km/h while the wheels turn', () => {
    const limits = { maxSpeedKmh: 10, trainTo: 'next-station', aloneTo: 'next-station', ...staysIn };
    const answer = assessed('defect', { type: 'gearcase-noise', wheelsetLocked: false });
    expectRow(answer, { clause, limits, owes: hindrance, own: true });
  });

  test('needs rescue with a locked wheelset', () => {
    const answer = assessed('defect', { type: 'gearcase-noise', wheelsetLocked: true });
    expectRow(answer, { clause, limits: { ...unfit, ...staysIn }, owes: rescue, own: true });
  });
});

test('lost gear oil allows the next station with a train and the depot light, at 60 km/h', () => {
  expectRow(assessed('defect', { type: 'gear-oil-loss' }), {
    clause: 'E.1 I 6.3.4.2',
    limits: { maxSpeedKmh: 60, trainTo: 'next-station', aloneTo: 'depot', ...staysIn },
    owes: hindrance,
    own: true,
  });
});
