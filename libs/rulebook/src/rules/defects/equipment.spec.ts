import {
  assessed,
  expectRow,
  fault,
  hindrance,
  refusedFields,
  reported,
  staysIn,
  stopped,
  unfit,
} from '../../../../../test/rulebook/entries.js';

describe('a failed speedometer (E.1 I 6.3.5.5)', () => {
  const failed = (backupSpeedShown, given) =>
    assessed('defect', { type: 'speedometer-failed', backupSpeedShown }, given);
  const bans = ['leave-depot', 'shunting'];

  test.each([
    [true, { trainTo: 'destination', aloneTo: 'depot' }],
    [false, { fitness: 'unfit', trainTo: 'next-station', aloneTo: 'next-station' }],
  ])('with backupSpeedShown %s', (shown, reach) => {
    const limits = { ...reach, bans, speedSetElsewhere: true };
    expectRow(failed(shown), { clause: 'E.1 I 6.3.5.5', limits, owes: hindrance, own: shown });
  });

  test.each([
    [null, true],
    [{ maxSpeedKmh: 160, equipment: ['evm'] }, true],
    [{ maxSpeedKmh: 160, equipment: ['mirel', 'etcs'] }, true],
    [{ maxSpeedKmh: 160, equipment: ['indusi', 'vigilance'] }, false],
    [{ maxSpeedKmh: 160, equipment: [] }, false],
  ])('on %j leaves the speed to F.2: %s (E.1 IV/A 2.2.3)', (register, perF2) => {
    expect(failed(true, { register }).limits.speedSetElsewhere).toBe(perF2);
  });

  test('takes the lower of the railway’s EVM and Mirel speeds unless the register says which it has', () => {
    const settings = { f2SpeedsKmh: { evm: 50, mirel: 70 } };
    expect(failed(true, { settings }).limits.maxSpeedKmh).toBe(50);
    expect(
      failed(true, { settings, register: { maxSpeedKmh: 160, equipment: ['mirel'] } }).limits.maxSpeedKmh,
    ).toBe(70);
  });
});

describe('extinguishers (E.1 I 5.2)', () => {
  const short = (usable, required) => assessed('defect', { type: 'extinguishers-short', usable, required });
  const clause = 'E.1 I 5.2';

  test.each([
    [2, 4],
    [2, 3],
    [1, 2],
  ])('%s of %s serve until the next inspection', (usable, required) => {
    const owes = 'written-report notify-fleet-control replace-extinguishers';
    expectRow(short(usable, required), { clause, limits: staysIn, owes, own: true });
  });

  test.each([
    [1, 3],
    [2, 5],
    [0, 1],
    ['unknown', 2],
  ])('%s of %s make the vehicle unfit', (usable, required) => {
    const owes = `${reported} notify-fleet-control replace-extinguishers`;
    expectRow(short(usable, required), { clause, limits: { ...unfit, ...staysIn }, owes, own: true });
  });

  test('refuses counts that look swapped', () => {
    expect(refusedFields(() => short(4, 1))).toEqual(['facts.usable']);
  });
});

test('a failed ETCS recorder finishes the train outside levels 1 and 2', () => {
  expectRow(assessed('defect', { type: 'etcs-recorder-failed' }), {
    clause: 'ETCS 6.7',
    limits: { trainTo: 'destination', aloneTo: 'depot', bans: ['leave-depot', 'etcs-level-1-2'] },
    owes: hindrance,
    own: true,
  });
});

describe('any other defect (E.1 I 6.3.1)', () => {
  const clause = 'E.1 I 3.7, 6.3.1';

  test('limits nothing by itself', () => {
    expectRow(assessed('defect', { type: 'other', component: 'Kávéfőző' }), { clause, owes: fault });
  });

  test('put right on the spot needs only the report, and the call if it stopped the train (E.1 I 4.5)', () => {
    expectRow(assessed('defect', { type: 'other', cleared: true, trainStopped: true }), {
      clause,
      owes: reported,
    });
    expectRow(assessed('defect', { type: 'other', cleared: true }), { clause, owes: 'written-report' });
  });

  test.each([{ safeToRun: false }, { safeToRun: 'unknown' }, { safeToRun: false, cleared: true }])(
    'with %j goes no further',
    (facts) => {
      expectRow(assessed('defect', { type: 'other', ...facts }), {
        clause: 'E.1 I 6.3.1',
        limits: { ...stopped, ...staysIn },
        owes: hindrance,
      });
    },
  );

  test('that the driver still limits is not put right', () => {
    const driverLimits = { maxSpeedKmh: 80 };
    const answer = assessed('defect', { type: 'other', cleared: true }, { driverLimits });
    expectRow(answer, { clause, limits: driverLimits, owes: hindrance });
  });
});
