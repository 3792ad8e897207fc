import {
  assessed,
  expectRow,
  fault,
  hindrance,
  staysIn,
  stopped,
  unfit,
} from '../../../../../test/rulebook/entries.js';

describe('a failed automatic brake (E.2 7.1)', () => {
  const tested = `${hindrance} recalculate-brake-percentage brake-test-t brake-test-v`;
  const noShunting = { bans: ['leave-depot', 'shunting'] };
  const clearsLine = { maxSpeedKmh: 40, trainTo: 'nowhere', aloneTo: 'next-station' };

  test.each([
    ['leading', false, 'open-line', { trainTo: 'destination', aloneTo: 'depot', ...staysIn }, tested, true],
    [
      'leading',
      true,
      'station',
      { trainTo: 'destination', aloneTo: 'nowhere', ...noShunting },
      tested,
      false,
    ],
    [
      'rear',
      undefined,
      'open-line',
      { trainTo: 'next-station', aloneTo: 'nowhere', ...noShunting },
      tested,
      false,
    ],
    ['rear', false, 'station', { ...stopped, ...noShunting }, tested, false],
    ['rear', true, null, { ...stopped, ...noShunting }, tested, false],
    ['alone', false, 'open-line', { ...clearsLine, ...staysIn }, hindrance, false],
    ['alone', true, 'open-line', { ...clearsLine, ...noShunting }, hindrance, false],
    ['alone', false, 'station', { maxSpeedKmh: 40, ...stopped, ...staysIn }, hindrance, true],
  ])('%s, fully isolated %s, setting %s', (working, fullyIsolated, setting, limits, owes, own) => {
    const answer = assessed('defect', { type: 'auto-brake-failed', working, fullyIsolated }, { setting });
    expectRow(answer, { clause: 'E.2 7.1', limits, owes, own });
  });

  test('owes the T test on our own reading, as E.2 3.8 asks none for isolating a brake', () => {
    const { owed } = assessed('defect', { type: 'auto-brake-failed', working: 'rear' });
    expect(owed('brake-test-t')).toMatchObject({ clause: 'E.2 3.2.2', ownReading: true });
  });

  test('takes the limits of several cases where no one of them is the strictest', () => {
    const { limits } = assessed('defect', { type: 'auto-brake-failed', working: 'unknown' });
    expect(limits).toMatchObject({ ...stopped, ...noShunting });
  });
});

describe('a failed brake valve (E.2 7.2)', () => {
  const tested = `${hindrance} brake-test-k brake-test-v`;
  const otherCab = { trainTo: 'next-station', aloneTo: 'next-station', speedSetElsewhere: true };

  test.each([
    [true, 'open-line', otherCab, tested],
    [true, 'station', unfit, tested],
    [true, null, unfit, tested],
    [false, 'open-line', unfit, `${hindrance} request-assistance`],
  ])('crew aboard %s, setting %s', (trainCrewAboard, setting, limits, owes) => {
    const answer = assessed('defect', { type: 'brake-valve-failed', trainCrewAboard }, { setting });
    expectRow(answer, { clause: 'E.2 7.2', limits: { ...limits, ...staysIn }, owes, own: true });
  });

  test.each([
    [false, 'brake-test-k'],
    [true, 'brake-test-e'],
    ['unknown', 'brake-test-e'],
  ])('with fedFromOtherEnd %s owes %s (E.2 3.3.2, 3.4.2)', (fedFromOtherEnd, due) => {
    const answer = assessed('defect', { type: 'brake-valve-failed', trainCrewAboard: true, fedFromOtherEnd });
    expect(answer.codes.filter((code) => code.startsWith('brake-test'))).toEqual([due, 'brake-test-v']);
  });
});

test('a failed parking brake is released by hand and the vehicle scotched', () => {
  const answer = assessed('defect', { type: 'parking-brake-failed' });
  expect(answer.rules).toContainEqual(expect.objectContaining({ clause: 'E.2 7.4, 6.3.3' }));
  expect(answer.says).toMatch(/scotches/);
});

test('an automatic brake that is found failed before service does not start (E.2 5.1.1)', () => {
  const facts = { type: 'auto-brake-failed', working: 'leading', fullyIsolated: false };
  expect(assessed('defect', { ...facts, beforeService: true }).limits).toMatchObject({
    trainTo: 'nowhere',
    aloneTo: 'nowhere',
  });
});

test('a failed passenger alarm empties that section, and does not keep the vehicle in the depot', () => {
  const limits = { bans: ['passengers-in-section'] };
  expectRow(assessed('defect', { type: 'passenger-alarm-failed' }), {
    clause: 'E.2 7.3.5',
    limits,
    owes: fault,
  });
});
