import { assessed, expectRow, staysIn } from '../../../../test/rulebook/entries.js';

test.each([
  ['note', 'E.1 I 3.7'],
  ['frost-protection', 'E.1 I 3.11'],
  ['locked', 'E.1 I 5.4.6'],
  ['unlocked', 'E.1 I 5.4.6'],
])('%s is only kept', (type, clause) => {
  expectRow(assessed('log-entry', { type }), { clause });
});

test('missing equipment keeps the vehicle in the depot until it is made good', () => {
  const answer = assessed('log-entry', { type: 'equipment-missing', item: 'Jelzőzászló' });
  expectRow(answer, { clause: 'E.1 I 3.1, 3.10', limits: staysIn, owes: 'repair notify-fleet-control' });
});

test.each([
  ['cold-running-cock', 'reseal'],
  ['train-protection', 'reseal'],
  ['other', 'reseal written-report'],
  ['unknown', 'reseal written-report'],
])('a broken seal on %s brings: %s', (sealOn, owes) => {
  const answer = assessed('log-entry', { type: 'seal-broken', sealOn });
  expectRow(answer, { clause: 'E.1 I 3.1', limits: staysIn, owes: `${owes} notify-fleet-control` });
  expect(answer.owed('written-report')?.ownReading).toBeFalsy();
  expect(answer.owed('reseal')).toMatchObject({ owner: 'depot', due: 'before-release', ownReading: true });
});
