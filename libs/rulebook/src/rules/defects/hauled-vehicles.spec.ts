import { assessed, expectRow, reported } from '../../../../../test/rulebook/entries.js';

const logged = 'written-report notify-fleet-control';
const called = `${reported} notify-fleet-control`;
const toNextStation = { trainTo: 'next-station' };

test.each([
  [{}, {}, logged],
  [{ lastVehicle: true }, toNextStation, `${called} remarshal-train`],
])(
  'a wagon’s isolated brake, %j, leaves the locomotive fit and calls for no test (E.2 7.3.1–2, 3.8, 2.4.1)',
  (facts, train, owes) => {
    expectRow(assessed('defect', { type: 'wagon-brake-isolated', ...facts }), {
      clause: 'E.2 7.3.1',
      train,
      owes: `${owes} recalculate-brake-percentage`,
    });
  },
);

test.each([
  [{ canMove: true }, toNextStation, 'remarshal-train'],
  [{ canMove: true, maxSpeedKmh: 30 }, { ...toNextStation, maxSpeedKmh: 30 }, 'remarshal-train'],
  [{ canMove: false }, { trainTo: 'nowhere' }, 'obtain-authority request-technical-rescue'],
  [{ canMove: 'unknown' }, { trainTo: 'nowhere' }, 'obtain-authority request-technical-rescue'],
])('another fault of a hauled vehicle, %j, binds only the train (E.1 I 6.2)', (facts, train, owes) => {
  expectRow(assessed('defect', { type: 'hauled-vehicle-fault', ...facts }), {
    clause: 'E.1 I 6.2',
    train,
    owes: `${called} ${owes}`,
  });
});
