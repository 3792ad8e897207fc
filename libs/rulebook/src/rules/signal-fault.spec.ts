import { assessed, expectRow, reported } from '../../../../test/rulebook/entries.js';

const signal = 'Gárdony A';
const mend = 'notify-signalling-dispatcher';
const stands = { trainTo: 'nowhere' };

test.each([
  [{ type: 'signal-unusable', signal }, 'F.1 8.5, 8.6', {}, 'notify-signalling-dispatcher'],
  [{ type: 'main-signal-dark', signal, writtenOrderHeld: true }, 'F.1 8.7', {}, mend],
  [{ type: 'signal-unusable', signal, signalKind: 'other' }, 'F.1 8.5', {}, mend],
  [{ type: 'signal-unusable', signal, signalKind: 'distant' }, 'F.1 8.5', {}, mend],
  [{ type: 'signal-unusable', signal, signalKind: 'distant', doubtful: true }, 'F.1 1.3.5', {}, mend],
  [{ type: 'signal-unusable', signal, signalKind: 'main' }, 'F.1 8.6', stands, `${mend} obtain-authority`],
  [{ type: 'signal-unusable', signal, signalKind: 'unknown' }, 'F.1 8.6', stands, `${mend} obtain-authority`],
  [
    { type: 'signal-unusable', signal, signalKind: 'other', doubtful: true },
    'F.1 1.3.5',
    stands,
    `${mend} obtain-authority`,
  ],
  [{ type: 'signal-unusable', signal, doubtful: true }, 'F.1 1.3.5', stands, `${mend} obtain-authority`],
  [
    { type: 'main-signal-dark', signal, writtenOrderHeld: false },
    'F.1 8.7',
    stands,
    `${mend} obtain-authority`,
  ],
  [{ type: 'semaphore-unlit', signal }, 'F.1 8.7', {}, ''],
  [
    { type: 'sign-missing', sign: 'Lassúmenet eleje' },
    'F.1 5.15.6.5',
    {},
    'notify-track-dispatcher replace-sign',
  ],
  [
    { type: 'branch-line-signal', aspect: 'calling-on' },
    'F.1 5.1.6.3',
    { maxSpeedKmh: 15 },
    'obtain-authority spot-passed',
  ],
  [
    { type: 'branch-line-signal', aspect: 'unknown' },
    'F.1 5.1.6.3',
    { maxSpeedKmh: 15 },
    'obtain-authority spot-passed',
  ],
  [
    { type: 'branch-line-signal', aspect: 'clear-with-fault' },
    'F.1 5.1.6.4',
    { maxSpeedKmh: 30 },
    'obtain-authority spot-passed',
  ],
  [{ type: 'crossing-signal-fault', dark: true }, 'F.1 5.3.5.4', {}, ''],
  [{ type: 'crossing-signal-fault', dark: 'unknown' }, 'F.1 5.3.5.4', {}, ''],
  [{ type: 'crossing-signal-fault', dark: false }, 'F.1 5.3.5.5', {}, ''],
])('%j under %s limits the train to %j', (facts, clause, train, owes) => {
  expectRow(assessed('lineside-fault', facts), { clause, train, owes: `${reported} ${owes}` });
  expectRow(assessed('lineside-fault', facts, { byDriver: false }), { clause, train, owes });
});

test('a missing sign is replaced within 12 hours of the finding (F.1 5.15.6.8)', () => {
  const { owed } = assessed('lineside-fault', { type: 'sign-missing', sign: 'Lassúmenet eleje' });
  expect(owed('replace-sign')).toMatchObject({
    owner: 'dispatcher',
    due: 'deadline',
    dueAt: '2026-03-14T17:42:00.000Z',
  });
});

test('an unlit semaphore may wait for the next booked stop (F.1 8.7)', () => {
  const { owed } = assessed('lineside-fault', { type: 'semaphore-unlit', signal });
  expect(owed('notify-traffic-control')).toMatchObject({ due: 'when-possible', dueAt: null });
});

test.each([true, false])('a crossing signal, dark %s, is passed per F.2 (F.1 5.3.5.4–5)', (dark) => {
  expect(assessed('lineside-fault', { type: 'crossing-signal-fault', dark }).says).toContain('per F.2');
});

test.each(['calling-on', 'clear-with-fault'])(
  'a branch-line signal at %s needs F.2’s precautions (F.1 5.1.6)',
  (aspect) => {
    expect(assessed('lineside-fault', { type: 'branch-line-signal', aspect }).says).toContain('appendix 6');
  },
);

test.each([
  [{ type: 'crossing-signal-fault', dark: true }, true],
  [{ type: 'crossing-signal-fault', dark: false }, false],
  [{ type: 'branch-line-signal', aspect: 'calling-on' }, true],
  [{ type: 'branch-line-signal', aspect: 'clear-with-fault' }, false],
  [{ type: 'crossing-failure' }, true],
  [{ type: 'etcs-event', event: 'crossing-signal' }, true],
])('at %j the horn is sounded: %s (F.1 6.2.1.1 a–d)', (facts, sounded) => {
  expect(assessed('lineside-fault', facts).says.includes('“Figyelj!”')).toBe(sounded);
});
