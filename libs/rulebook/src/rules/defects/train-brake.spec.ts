import {
  assessed,
  expectRow,
  hindrance,
  reported,
  staysIn,
  unfit,
} from '../../../../../test/rulebook/entries.js';

const failed = (facts, given) => assessed('defect', { type: 'train-brake-failed', ...facts }, given);

describe('a failed train brake, with the locomotive’s working (E.2 7.3.3, 5.3.3)', () => {
  const row = { clause: 'E.2 7.3.3', owes: `${reported} notify-fleet-control brake-test-t brake-test-v` };

  test.each([
    [100, 40],
    [100.5, 20],
    [300, 20],
    [301, 10],
    [500, 10],
  ])('lets %s m of train clear the line at %s km/h', (trainLengthM, maxSpeedKmh) => {
    expectRow(failed({ locoBrakeWorks: true, trainLengthM }), {
      ...row,
      train: { maxSpeedKmh, trainTo: 'next-station' },
    });
  });

  test.each([
    [501, 'open-line'],
    ['unknown', 'open-line'],
    [100, 'station'],
    [100, null],
  ])('holds %s m of train when the setting is %s', (trainLengthM, setting) => {
    expectRow(failed({ locoBrakeWorks: true, trainLengthM }, { setting }), {
      ...row,
      train: { trainTo: 'nowhere' },
    });
  });

  test('has traffic control and fleet control told before it moves', () => {
    const { owed } = failed({ locoBrakeWorks: true, trainLengthM: 100 });
    expect(owed('notify-traffic-control')).toMatchObject({ due: 'before-moving', dueAt: null });
    expect(owed('notify-fleet-control')).toMatchObject({ due: 'before-moving', clause: 'E.2 7.3.3' });
  });
});

test.each([false, 'unknown'])(
  'with locoBrakeWorks %s the train waits for assistance (E.2 7.3.4)',
  (locoBrakeWorks) => {
    const answer = failed({ locoBrakeWorks });
    const owes = `${hindrance} request-assistance brake-test-t brake-test-v`;
    expectRow(answer, { clause: 'E.2 7.3.4', limits: { ...unfit, ...staysIn }, owes, own: true });
    expect(answer.owed('notify-traffic-control').due).toBe('immediately');
  },
);
