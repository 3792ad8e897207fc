import fc from 'fast-check';
import { DateTime } from 'luxon';
import { refusedFields } from '../../../../test/rulebook/entries.js';
import { parseInput } from './parse.js';
import { budapestDay, formatTime, instant, periodStart, refuseFuture, validUntil } from './time.js';

const read = (typed) => parseInput(instant, typed);

// Directive 2000/84/EC: in 2026 the clocks change at 01:00 UTC on 29 March and on 25 October.
test.each([
  ['2026-03-14T06:42:00+01:00', '2026-03-14T05:42:00.000Z'],
  ['2026-03-14T06:42', '2026-03-14T05:42:00.000Z'],
  [' 2026-07-14 06:42:07,5 ', '2026-07-14T04:42:07.500Z'],
  ['2026-03-14t06:42z', '2026-03-14T06:42:00.000Z'],
  ['2026-03-14T06:42-0330', '2026-03-14T10:12:00.000Z'],
  ['2026-03-29T01:59', '2026-03-29T00:59:00.000Z'],
  ['2026-03-29T03:00', '2026-03-29T01:00:00.000Z'],
  ['2026-10-25T01:59', '2026-10-24T23:59:00.000Z'],
  ['2026-10-25T03:00', '2026-10-25T02:00:00.000Z'],
  ['2026-10-25T02:30+02:00', '2026-10-25T00:30:00.000Z'],
  ['2026-10-25T02:30+01:00', '2026-10-25T01:30:00.000Z'],
])('%j is %s', (typed, utc) => {
  expect(read(typed)).toBe(utc);
});

test.each([
  ['2026-03-29T02:00', /skips/],
  ['2026-03-29T02:59', /skips/],
  ['2026-10-25T02:00', /repeats/],
  ['2026-10-25T02:59', /repeats/],
  ['2026-02-29T06:42', /no such date/],
  ['2026-03-14T06:42:61', /no such date/],
  ['0026-03-14T06:42', /year/],
  ['2026-03-14', /ISO 8601/],
  ['03/04/2026 06:42', /ISO 8601/],
])('%j is refused: %s', (typed, cause) => {
  expect(() => read(typed)).toThrow(cause);
});

test('a date alone is the start or the end of that day in Budapest', () => {
  expect(parseInput(periodStart, '2026-03-29')).toBe('2026-03-28T23:00:00.000Z');
  expect(parseInput(validUntil, '2026-03-29')).toBe('2026-03-29T21:59:59.999Z');
  expect(budapestDay('2026-03-28T23:00:00.000Z')).toBe('2026-03-29');
});

test('a time may be 5 minutes ahead, and no more', () => {
  const refused = (at) => refusedFields(() => refuseFuture('occurredAt', at, '2026-03-14T06:00:00.000Z'));
  expect(refused('2026-03-14T06:05:00.000Z')).toEqual([]);
  expect(refused('2026-03-14T06:05:00.001Z')).toEqual(['occurredAt']);
});

test('a time is shown as in Budapest, with its offset only in the hour that repeats', () => {
  expect(formatTime('2026-03-14T05:42:59.000Z', 'hu')).toBe('2026. 03. 14. 06:42');
  expect(formatTime('2026-10-25T00:30:00.000Z', 'en')).toBe('2026-10-25 02:30 (UTC+2)');
  expect(formatTime('2026-10-25T01:30:00.000Z', 'en')).toBe('2026-10-25 02:30 (UTC+1)');
});

test('any Budapest clock reading gives back its instant, unless the clock showed it twice', () => {
  const clock = new Intl.DateTimeFormat('sv-SE', {
    timeZone: 'Europe/Budapest',
    dateStyle: 'short',
    timeStyle: 'medium',
  });
  const hour = 3_600_000;
  const near = (utc, hours) =>
    fc.integer({ min: -hours * 3600, max: hours * 3600 }).map((s) => Date.parse(utc) + s * 1000);
  const instants = fc.oneof(
    near('2026-03-29T01:00Z', 3),
    near('2026-10-25T01:00Z', 3),
    near('2020-01-01T00:00Z', 150_000),
  );
  fc.assert(
    fc.property(instants, (at) => {
      const shown = clock.format(at);
      if ([at - hour, at + hour].some((other) => clock.format(other) === shown))
        expect(() => read(shown)).toThrow(/repeats/);
      else expect(read(shown)).toBe(new Date(at).toISOString());
    }),
    { seed: 1025, numRuns: 600 },
  );
});

test('a damaged time is refused, or comes out in the stored form and reads the same again', () => {
  const slip = fc.tuple(
    fc.nat(28),
    fc.constantFrom('', '0', '1', '3', '9', '-', '+', ':', 'T', 'Z', ' ', '.', '\0', '٣'),
  );
  fc.assert(
    fc.property(fc.array(slip, { maxLength: 3 }), (slips) => {
      const typed = slips.reduce(
        (text, [at, put]) => text.slice(0, at) + put + text.slice(at + 1),
        '2026-03-14T06:42:00.000+01:00',
      );
      if (refusedFields(() => read(typed)).length > 0) return;
      expect(read(typed)).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);
      expect(read(read(typed))).toBe(read(typed));
    }),
    { seed: 642, numRuns: 2000 },
  );
});

test('days and displayed times agree with Luxon in any year, the clock changes at midnight included', () => {
  const day = fc.date({ min: new Date('1900-01-02'), max: new Date('2100-01-01'), noInvalidDate: true });
  const examples = ['1980-04-06', '1980-04-05', '1981-03-29', '1983-09-24', '1983-09-25'].map((date) => [
    new Date(`${date}T12:00Z`),
  ]);
  fc.assert(
    fc.property(day, (at) => {
      const local = DateTime.fromJSDate(at, { zone: 'Europe/Budapest', locale: 'en-GB' });
      const date = budapestDay(at.toISOString());
      expect(date).toBe(local.toISODate());
      expect(formatTime(at.toISOString(), 'en').slice(0, 16)).toBe(local.toFormat('yyyy-MM-dd HH:mm'));
      const [start, end] = [periodStart, validUntil].map((edge) => Date.parse(parseInput(edge, date)));
      const onThatDay = (ms) => DateTime.fromMillis(ms, { zone: 'Europe/Budapest' }).toISODate() === date;
      expect([start - 1, start, end, end + 1].map(onThatDay)).toEqual([false, true, true, false]);
    }),
    { seed: 1980, numRuns: 300, examples },
  );
});
