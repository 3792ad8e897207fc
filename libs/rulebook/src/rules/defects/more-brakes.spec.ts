import {
  assessed,
  expectRow,
  fault,
  hindrance,
  staysIn,
  stopped,
} from '../../../../../test/rulebook/entries.js';

const recalculate = 'recalculate-brake-percentage';

test.each([
  [{ brake: 'dynamic' }, {}, fault],
  [{ brake: 'mg', magnetsStuckDown: false }, {}, fault],
  [{ brake: 'mg', magnetsStuckDown: true }, { ...stopped, ...staysIn }, hindrance],
  [{ brake: 'mg', magnetsStuckDown: 'unknown' }, { ...stopped, ...staysIn }, hindrance],
  [{ brake: 'ep' }, staysIn, fault],
  [{ brake: 'ep', beforeService: true }, { ...stopped, ...staysIn }, hindrance],
])('a failed brake, %j, is left out of a new calculation (E.2 1.3.1, 3.11.2)', (facts, limits, owes) => {
  expectRow(assessed('defect', { type: 'extra-brake-failed', ...facts }), {
    clause: 'E.2 4.1.2.3',
    limits,
    owes: `${owes} ${recalculate}`,
  });
});

test.each([
  [5.1, {}, fault],
  [5, { trainTo: 'nowhere' }, `${hindrance} restore-reservoir-pressure`],
  ['unknown', { trainTo: 'nowhere' }, `${hindrance} restore-reservoir-pressure`],
])('a main reservoir at %s bar (E.2 5.2)', (pressureBar, train, owes) => {
  expectRow(assessed('defect', { type: 'main-reservoir-low', pressureBar }), {
    clause: 'E.2 5.2',
    limits: staysIn,
    train,
    owes,
  });
});
