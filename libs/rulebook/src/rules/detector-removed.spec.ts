import { assessed, expectRow, refusedFields } from '../../../../test/rulebook/entries.js';

const removed = (nextPossessionStartsAt, nextPossessionEndsAt?) =>
  assessed(
    'lineside-fault',
    {
      type: 'detector-removed',
      detector: 'odinnyes-szekesfehervar',
      possessionEndsAt: '2026-03-15T04:00',
      nextPossessionStartsAt,
      nextPossessionEndsAt,
    },
    { byDriver: false },
  );

test.each([
  [undefined, { due: 'deadline', dueAt: '2026-03-15T15:00:00.000Z' }],
  ['2026-03-16T05:00', { due: 'deadline', dueAt: '2026-03-15T15:00:00.000Z' }],
  ['2026-03-16T04:59', { due: 'when-possible', dueAt: null }],
])(
  'after a possession that ends at 04:00 on the 15th, with the next at %s, refitting is %j',
  (next, terms) => {
    expectRow(removed(next), { clause: 'HB 7.1', owes: 'refit-detector' });
    expect(removed(next).owed('refit-detector')).toMatchObject(terms);
  },
);

test('the next possession cannot start before this one ends', () => {
  expect(refusedFields(() => removed('2026-03-15T03:59'))).toEqual(['facts.nextPossessionStartsAt']);
});

test.each([
  ['2026-03-16T04:59', '2026-03-16T21:00:00.000Z'],
  ['2026-03-16T05:00', '2026-03-15T15:00:00.000Z'],
])('with the next possession from %s until 10:00, it is due back at %s', (start, dueAt) => {
  expect(removed(start, '2026-03-16T10:00').owed('refit-detector')).toMatchObject({ due: 'deadline', dueAt });
  expect(refusedFields(() => removed(start, '2026-03-16T04:00'))).toEqual(['facts.nextPossessionEndsAt']);
});
