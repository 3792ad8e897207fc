import { assessed, expectRow } from '../../../../../test/rulebook/entries.js';

test.each([
  [{ type: 'lookout-briefed', lookout: 'Vezető jegyvizsgáló' }, 'E.1 I 1.6.1', {}, ''],
  [{ type: 'controls-handed-over', driver: 'Tanuló' }, 'E.1 I 2.3', {}, ''],
  [{ type: 'overruled-by-examiner', examiner: 'KV 12' }, 'E.1 I 6.2', {}, ''],
  [{ type: 'cab-left' }, 'E.1 I 5.4.2', {}, 'notify-traffic-control'],
  [{ type: 'written-order', subject: 'Munkavégzés' }, 'E.1 I 1.6.1, 3.2.2', {}, 'spot-passed'],
  [
    { type: 'written-order', subject: 'Lassújel', maxSpeedKmh: 20 },
    'E.1 I 1.6.1, 3.2.2',
    { maxSpeedKmh: 20 },
    'spot-passed',
  ],
])('%j is logged under %s', (facts, clause, train, owes) => {
  expectRow(assessed('log-entry', facts), { clause, train, owes });
});
