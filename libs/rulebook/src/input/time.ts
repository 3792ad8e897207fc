import { z } from 'zod';
import texts from '../texts.json' with { type: 'json' };
import { fill, inBoth, InvalidInput, type Language, type Wording } from '../wording.js';
import { dayMs, instantsOf, readingAt, startOfDay, zone } from './budapest-clock.js';
import { refuse } from './parse.js';

export const clockToleranceMinutes = 5;

const isoTime =
  /^(?<date>\d{4}-\d\d-\d\d)(?:[T ](?<clock>(?:[01]\d|2[0-3]):\d\d)(?<seconds>:\d\d(?:[.,]\d{1,9})?)?(?<offset>Z|[+-](?:0\d|1[0-4])(?::?[0-5]\d)?)?)?$/;

type BareDate = 'refused' | 'start' | 'end';

function readTime(typed: string, bareDate: BareDate): string | Wording {
  const { date, clock, seconds = '', offset } = isoTime.exec(typed.trim().toUpperCase())?.groups ?? {};
  if (!date || (!clock && bareDate === 'refused')) return texts.timeFaults.form;
  const wholeSeconds = `${date}T${clock ?? '00:00'}${seconds.slice(0, 3) || ':00'}`;
  const reading = Date.parse(`${wholeSeconds}.${seconds.slice(4, 7).padEnd(3, '0')}Z`);
  // Date takes 30 February for a day in March.
  if (Number.isNaN(reading) || !iso(reading).startsWith(wholeSeconds)) return texts.timeFaults.calendar;
  if (date < '1900' || date >= '3000') return texts.timeFaults.year;
  if (!clock) return iso(bareDate === 'end' ? startOfDay(reading + dayMs) - 1 : startOfDay(reading));
  if (offset) return iso(reading - offsetMinutes(offset) * 60_000);
  const [first, second] = instantsOf(reading);
  if (first === undefined) return texts.timeFaults.skipped;
  return second === undefined ? iso(first) : texts.timeFaults.repeated;
}

function iso(milliseconds: number): string {
  return new Date(milliseconds).toISOString();
}

function offsetMinutes(offset: string): number {
  const digits = offset.replace(/\D/g, '').padEnd(4, '0');
  return (offset.startsWith('-') ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)));
}

function timeSchema(bareDate: BareDate, description: string): z.ZodType<string, string> {
  return z
    .string()
    .transform((typed, ctx) => {
      const read = readTime(typed, bareDate);
      return typeof read === 'string' ? read : refuse(ctx, read);
    })
    .meta({ description: `ISO 8601; without an offset, ${zone}.${description}` });
}

/** A moment as people give it; comes out in UTC. */
export const instant = timeSchema('refused', '');
export const validUntil = timeSchema('end', ' A date alone means the end of that day.');
export const periodStart = timeSchema('start', ' A date alone means the start of that day.');

export function refuseFuture(field: string, at: string, now: string): void {
  if (at <= minutesAfter(now, clockToleranceMinutes)) return;
  const message = fill(texts.timeMoreThanClock, { clockToleranceMinutes });
  throw new InvalidInput([{ field, message }]);
}

export function minutesAfter(at: string, minutes: number): string {
  return iso(Date.parse(at) + minutes * 60_000);
}

export function budapestDay(at: string): string {
  return iso(readingAt(Date.parse(at))).slice(0, 10);
}

/** Budapest time to the minute. In the hour that the clock change repeats, the offset tells which is meant. */
export function formatTime(at: string, language: Language): string {
  const time = Date.parse(at);
  if (Number.isNaN(time)) return at;
  const reading = readingAt(time);
  const [date, clock] = [iso(reading).slice(0, 10), iso(reading).slice(11, 16)];
  const shown = language === 'hu' ? `${date.replaceAll('-', '. ')}. ${clock}` : `${date} ${clock}`;
  const repeats = clock.startsWith('02') && instantsOf(reading).length > 1;
  return repeats ? `${shown} (UTC+${(reading - time) / 3_600_000})` : shown;
}

export const timeInWords = (at: string): Wording => inBoth((language) => formatTime(at, language));
