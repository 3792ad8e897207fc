import { assessed, expectRow, reported, unfit } from '../../../../test/rulebook/entries.js';

test.each([
  ['signal-passed-at-danger', 'E.1 I 4.5', ''],
  ['near-miss', 'E.1 I 4.5', ''],
  ['other', 'E.1 I 4.5', ''],
  ['danger-on-other-train', 'E.1 I 4.5', ''],
  ['unauthorised-person', 'E.1 I 1.7', 'notify-fleet-control'],
])('%s is reported under %s, and limits nothing', (type, clause, owes) => {
  expectRow(assessed('incident', { type }), { clause, owes: `${reported} ${owes}` });
});

test.each([
  [{ type: 'driver-unfit' }, 'E.1 I 5.1.17', 'confirm-driver-fit'],
  [{ type: 'emergency-call' }, 'ETCS 5.11', 'obtain-authority'],
  [{ type: 'danger-on-other-train', endangersOwnTrain: true }, 'E.1 I 4.5', 'obtain-authority'],
  [{ type: 'stuck-in-snow' }, 'E.1 I 4.15', 'obtain-authority request-assistance'],
])('with %j the train stands under %s', (facts, clause, owes) => {
  expectRow(assessed('incident', facts), {
    clause,
    train: { trainTo: 'nowhere' },
    owes: `${reported} ${owes}`,
  });
});

describe.each(['accident', 'vandalism'])('%s', (type) => {
  const clause = 'E.1 I 4.5';

  test.each([true, 'unknown'])('stops the vehicle when needsExamination is %s', (needsExamination) => {
    expectRow(assessed('incident', { type, needsExamination }), {
      clause,
      limits: unfit,
      owes: `${reported} repair notify-fleet-control`,
      own: true,
    });
  });

  test('otherwise limits nothing', () => {
    expectRow(assessed('incident', { type, needsExamination: false }), { clause, owes: reported });
  });
});
