import { assess } from '#rulebook/assess';
import { mergeLimits } from '#rulebook/vocabulary/limits';
import { defaultSettings as settings } from '#rulebook/vocabulary/operator-settings';
import { findKept, standingOf } from './vehicle-standing.js';

const number = '915504310011';
const now = '2026-03-14T06:00:00.000Z';

function kept(more = {}) {
  const register = { registered: true, retired: false, inspectionValidUntil: null, aliases: ['V43 1001'] };
  return {
    askedAt: 1000,
    status: { number, asOf: now, ...register, limits: mergeLimits(), causes: [], occurrences: [], ...more },
  };
}

function queued(kind, facts, vehicle = number, more = {}) {
  const input = { kind, facts, vehicle, occurredAt: now, description: 'Leírás.' };
  const assessed = assess(input, { recordedAt: now, byDriver: true, vehicle: null, settings });
  return { type: 'entry', occurrenceId: `${kind} ${vehicle}`, input, ...assessed, ...more };
}

const fire = (vehicle?, more?) =>
  queued('fire', { type: 'own-vehicle', extinguishable: true }, vehicle, more);
const fitness = (status, queue, confirmed = true) =>
  standingOf(number, status, queue, confirmed, now).limits.fitness;

test('only a status that the server has just confirmed reads fit', () => {
  expect(fitness(kept(), [])).toBe('fit');
  expect(fitness(kept(), [], false)).toBe('unknown');
  expect(fitness(undefined, [])).toBe('unknown');
});

test.each([number, '91 55 0431 001-1', '431-001', 'v43-1001'])(
  'an unsent fire on %s makes the vehicle unfit',
  (typed) => {
    expect(fitness(kept(), [fire(typed)])).toBe('unfit');
  },
);

test('a fire on another vehicle does not', () => {
  expect(fitness(kept(), [fire('431 002')])).toBe('fit');
});

test('an entry counts while refused, and when acknowledged until a later status takes over', () => {
  expect(fitness(kept(), [fire(number, { refusal: { status: 422 } })])).toBe('unfit');
  expect(fitness(kept(), [fire(number, { acknowledgedAt: 1001 })])).toBe('unfit');
  expect(fitness(kept(), [fire(number, { acknowledgedAt: 999 })])).toBe('fit');
});

test('an inspection that has lapsed since the status was read keeps the vehicle in the depot', () => {
  const status = kept({ asOf: '2026-03-13T20:00:00.000Z', inspectionValidUntil: '2026-03-13T23:00:00.000Z' });
  expect(standingOf(number, status, [], false, now).limits.bans).toEqual(['leave-depot']);
});

test('a short number that fits two vehicles finds neither, and of one vehicle the latest status is found', () => {
  const [older, newer] = [kept({ asOf: '2026-03-13T20:00:00.000Z' }), kept()];
  expect(findKept('431 001', [older, newer])).toBe(newer);
  expect(findKept('431 001', [newer, kept({ number: '925504310010' })])).toBeUndefined();
});

test('a short number means the working vehicle, by the latest word of each', () => {
  const other = { number: '925504310010' };
  const [working, retired] = [kept(), kept({ ...other, retired: true })];
  const beforeRetiring = kept({ ...other, asOf: '2026-03-13T20:00:00.000Z' });
  expect(findKept('431 001', [beforeRetiring, retired, working])).toBe(working);
  expect(findKept('431 001', [retired])).toBe(retired);
});

test.each([number, '431 001'])(
  '%s, once renumbered, means the new number, for an unsent fire too',
  (typed) => {
    const before = kept({ asOf: '2026-03-13T20:00:00.000Z' });
    const renumbered = kept({ number: '915504320010', aliases: [], formerNumbers: [number] });
    expect(findKept(typed, [before, renumbered])).toBe(renumbered);
    expect(standingOf('432 001', renumbered, [fire(typed)], true, now).limits.fitness).toBe('unfit');
  },
);
