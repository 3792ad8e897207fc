import { assessed, expectRow, hindrance, refusedFields } from '../../../../test/rulebook/entries.js';

// The entry is of 05:42, and is recorded at 06:00.
const stoppedBy = (facts) => assessed('defect', { type: 'other', trainStopped: true, ...facts });
const deadlines = ['decide-on-site-repair', 'fix-or-request-assistance'];

describe('a defect that stops the train (E.1 I 6.3.1, 4.5)', () => {
  test.each([
    [{}, ['05:52', '06:12']],
    [{ stoppedAt: '2026-03-14T05:50Z', repairMinutes: 30 }, ['06:00', '06:20']],
  ])('with %j is reported, and its 10 and 30 minutes end at %j', (facts, times) => {
    const answer = stoppedBy(facts);
    expectRow(answer, { clause: 'E.1 I 4.5', owes: `${hindrance} ${deadlines.join(' ')}` });
    expect(deadlines.map(answer.owed)).toMatchObject(
      times.map((time) => ({ dueAt: `2026-03-14T${time}:00.000Z`, ownReading: true })),
    );
  });

  test('and will take 31 minutes owes the request for assistance at once', () => {
    expect(stoppedBy({ repairMinutes: 31 }).owed('request-assistance')).toMatchObject({ due: 'immediately' });
  });

  test('cannot have stopped it in the future', () => {
    expect(refusedFields(() => stoppedBy({ stoppedAt: '2026-03-14T06:06Z' }))).toEqual(['facts.stoppedAt']);
  });
});
