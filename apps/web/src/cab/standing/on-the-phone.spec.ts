import { assess } from '#rulebook/assess';
import { clearanceOnPhone } from '#rulebook/trains/train-copy';
import { mergeLimits } from '#rulebook/vocabulary/limits';
import { defaultSettings } from '#rulebook/vocabulary/operator-settings';
import { phoneOf } from './on-the-phone.js';

const number = '915504310011';
const now = '2026-03-14T06:00:00.000Z';
const mine = { author: { id: 'me' }, shiftId: 'shift', vehicle: '431 001' };
const takeover = {
  ...mine,
  type: 'takeover',
  place: 1,
  train: '862',
  occurredAt: '2026-03-14T05:00:00.000Z',
};
const handback = {
  ...mine,
  type: 'handback',
  place: 2,
  outcome: 'arrived',
  occurredAt: '2026-03-14T05:30:00.000Z',
};
const refusal = { status: 409 };
const duty = { code: 'brake-test-t', owner: 'driver', due: 'before-moving', clause: 'E.2 5.2.2.2' };
const tick = { ...mine, type: 'completion', occurrenceId: 'entry', code: duty.code };

function answer(queue, { duties = [], status = {}, known = true, confirmed = true } = {}) {
  const entries = [{ id: 'entry', vehicle: number, duties, limits: [], hold: null, expires: null }];
  const plain = { number, asOf: now, registered: true, aliases: [], limits: mergeLimits() };
  const kept = { status: { ...plain, causes: [], occurrences: [], movePermits: [], ...status } };
  const snapshot = { shift: { id: 'shift', takeovers: [], handbacks: [] } };
  const phone = phoneOf('me', { states: {}, entries, vehicles: [] }, known ? [kept] : [], queue, snapshot);
  return clearanceOnPhone({ ...phone, confirmed, now }, 'me', 'shift');
}

test('only what the server has confirmed, of a vehicle that the phone knows, reads clear', () => {
  expect(answer([takeover])).toMatchObject({ verdict: 'clear', vehicles: [{ number }] });
  expect(answer([takeover], { confirmed: false }).verdict).toBe('unknown');
  expect(answer([takeover], { known: false })).toMatchObject({ verdict: 'unknown', causes: [] });
});

test('a refused takeover still holds its vehicle, and a refused hand-back ends nothing', () => {
  expect(answer([takeover, handback]).vehicles).toEqual([]);
  expect(
    answer([
      { ...takeover, refusal },
      { ...handback, refusal },
    ]).vehicles,
  ).toMatchObject([{ number }]);
});

test('a consist that the last driver of a shared phone left unsent is inferred under the next number', () => {
  const theirs = { author: { id: 'another' }, shiftId: 'theirs', vehicle: '431 002' };
  const left = [
    { ...takeover, ...theirs, with: ['431 001'], train: '970', occurredAt: '2026-03-14T03:00:00.000Z' },
    { ...handback, ...theirs, occurredAt: '2026-03-14T04:00:00.000Z' },
  ];
  expect(answer([...left, takeover]).vehicles).toMatchObject([
    { number: '431 002', inferred: true },
    { number },
  ]);
});

test('a tick lifts a stop unless it was refused, or is another driver’s and unsent', () => {
  const verdictWith = (one) => answer([takeover, one], { duties: [duty], confirmed: false }).verdict;
  expect(verdictWith(tick)).toBe('unknown');
  expect(verdictWith({ ...tick, refusal })).toBe('stop');
  expect(verdictWith({ ...tick, author: { id: 'another' } })).toBe('stop');
});

test('an unsent test settles the one that was due, unless the log has refused it', () => {
  function entry(occurrenceId, occurredAt, facts) {
    const input = { kind: 'log-entry', vehicle: number, train: '862', occurredAt, facts };
    const circumstances = { recordedAt: now, byDriver: true, vehicle: null, settings: defaultSettings };
    return {
      ...mine,
      type: 'entry',
      occurrenceId,
      queuedAt: occurredAt,
      input,
      ...assess(input, circumstances),
    };
  }
  const due = entry('due', '2026-03-14T05:10:00.000Z', { type: 'brake-test-due', reason: 'doubt' });
  const passed = entry('test', '2026-03-14T05:20:00.000Z', { type: 'brake-test', test: 'T', passed: true });
  const owedAfter = (one) => answer([takeover, due, one]).beforeMoving.map(({ code }) => code);
  expect(owedAfter(passed)).toEqual([]);
  expect(owedAfter({ ...passed, refusal })).toEqual(['brake-test-t']);
});

test.each([
  ['due time', { duties: [{ ...duty, due: 'at-the-signal' }] }],
  ['fitness', { status: { limits: { ...mergeLimits(), fitness: 'quarantined' } } }],
  ['reach', { status: { limits: { ...mergeLimits(), trainTo: 'next-siding' } } }],
])('a %s from a newer server stops the train', (_, newer) => {
  expect(answer([takeover], newer).verdict).toBe('stop');
});
