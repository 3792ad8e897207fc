import {
  assessed,
  expectRow,
  fault,
  hindrance,
  rescue,
  staysIn,
  stopped,
  unfit,
} from '../../../../../test/rulebook/entries.js';

const finishesTrain = { trainTo: 'destination', aloneTo: 'depot', ...staysIn };
const crawls = { maxSpeedKmh: 25, maxSpeedOverPointsKmh: 5, trainTo: 'next-station' };

test.each([
  [100, false, { limits: finishesTrain, owes: hindrance, own: true }],
  [99.9, false, { limits: { ...crawls, aloneTo: 'next-station', ...staysIn }, owes: rescue }],
  [55, false, { limits: { ...crawls, aloneTo: 'next-station', ...staysIn }, owes: rescue }],
  [54.9, false, { limits: { ...unfit, ...staysIn }, owes: rescue, own: true }],
  [54.9, true, { limits: { ...unfit, ...staysIn }, owes: rescue, own: true }],
  ['unknown', false, { limits: { ...unfit, ...staysIn }, owes: rescue, own: true }],
  [55, true, { limits: { ...unfit, ...staysIn }, owes: rescue, own: true }],
  [200, true, { limits: { ...unfit, ...staysIn }, owes: rescue, own: true }],
])('a plough %s mm above the rail, mayFallOff %s', (clearanceMm, mayFallOff, row) => {
  const answer = assessed('defect', { type: 'plough-damaged', clearanceMm, mayFallOff });
  expectRow(answer, { clause: 'E.1 I 6.3.5.1', ...row });
});

test.each([
  [{ coupledEnd: false, mayFallOff: false }, finishesTrain, true],
  [
    { coupledEnd: true, mayFallOff: false },
    { ...crawls, aloneTo: 'depot', bans: ['leave-depot', 'propelling'] },
    true,
  ],
  [{ coupledEnd: true, mayFallOff: true }, { ...stopped, ...staysIn }, false],
  [{ coupledEnd: false, mayFallOff: true, secured: false }, { ...stopped, ...staysIn }, false],
  [
    { coupledEnd: true, mayFallOff: true, secured: true },
    { trainTo: 'nowhere', aloneTo: 'depot', ...staysIn },
    false,
  ],
])('a damaged buffer, %j', (facts, limits, own) => {
  const answer = assessed('defect', { type: 'buffer-damaged', ...facts });
  expectRow(answer, { clause: 'E.1 I 6.3.5.2', limits, owes: hindrance, own });
});

test('broken drawgear allows only a light run to the depot', () => {
  const limits = { trainTo: 'nowhere', aloneTo: 'depot', ...staysIn };
  expectRow(assessed('defect', { type: 'drawgear-broken' }), {
    clause: 'E.1 I 6.3.5.3',
    limits,
    owes: hindrance,
  });
});

test.each([
  [true, { maxSpeedKmh: 25, trainTo: 'next-station', aloneTo: 'depot', ...staysIn }, hindrance],
  [false, {}, fault],
])('a damaged windscreen, obstructsView %s', (obstructsView, limits, owes) => {
  const answer = assessed('defect', { type: 'windscreen-damaged', obstructsView });
  expectRow(answer, { clause: 'E.1 I 6.3.5.4', limits, owes });
});

test.each([
  [false, {}],
  [true, staysIn],
  ['unknown', staysIn],
])('a clear windscreen with insecureOrLeaking %s (E.1 I 3.1)', (insecureOrLeaking, limits) => {
  const answer = assessed('defect', { type: 'windscreen-damaged', obstructsView: false, insecureOrLeaking });
  expectRow(answer, { clause: 'E.1 I 6.3.5.4', limits, owes: fault });
});
