import { DateTime } from 'luxon';
import { z } from 'zod';
import { InvalidInput, type Language, type Wording } from '../wording.js';
import { refuse } from './parse.js';

const zone = 'Europe/Budapest';
const clockToleranceMinutes = 5;

const isoTime =
  /^(?<date>\d{4}-\d\d-\d\d)(?:[T ](?<clock>(?:[01]\d|2[0-3]):\d\d)(?<seconds>:\d\d(?:[.,]\d{1,9})?)?(?<offset>Z|[+-](?:0\d|1[0-4])(?::?[0-5]\d)?)?)?$/;

const mistakes = {
  form: {
    hu: 'ISO 8601 szerinti időpont legyen, például 2026-03-14T06:42 vagy 2026-03-14T06:42:00+01:00.',
    en: 'Must be an ISO 8601 time, such as 2026-03-14T06:42 or 2026-03-14T06:42:00+01:00.',
  },
  calendar: { hu: 'Ilyen dátum vagy időpont nincs.', en: 'There is no such date or time.' },
  year: { hu: 'Az év 1900 és 2999 közé essen.', en: 'The year must be between 1900 and 2999.' },
  skipped: {
    hu: 'Ez a helyi idő a tavaszi óraátállítás miatt kimarad. Ellenőrizze, vagy adja meg az eltolást is (+01:00 vagy +02:00).',
    en: 'The clock change skips this local time. Check it, or add the offset (+01:00 or +02:00).',
  },
  repeated: {
    hu: 'Ez a helyi idő az őszi óraátállítás miatt kétszer fordul elő. Adja meg az eltolást is: +02:00 az első, +01:00 a második.',
    en: 'The clock change repeats this local time. Add the offset: +02:00 for the first, +01:00 for the second.',
  },
} satisfies Record<string, Wording>;

type BareDate = 'refused' | 'start' | 'end';

function readTime(typed: string, bareDate: BareDate): string | Wording {
  const { date, clock, seconds = '', offset } = isoTime.exec(typed.trim().toUpperCase())?.groups ?? {};
  if (!date || (!clock && bareDate === 'refused')) return mistakes.form;
  const time = DateTime.fromISO(clock ? `${date}T${clock}${seconds}${offset ?? ''}` : date, { zone });
  if (!time.isValid) return mistakes.calendar;
  if (time.year < 1900 || time.year > 2999) return mistakes.year;
  if (clock && !offset) {
    // Luxon moves a skipped time forward without a word.
    if (!time.toISO().startsWith(`${date}T${clock}`)) return mistakes.skipped;
    if (time.getPossibleOffsets().length > 1) return mistakes.repeated;
  }
  return (!clock && bareDate === 'end' ? time.endOf('day') : time).toJSDate().toISOString();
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
  const message = {
    hu: `Az időpont több mint ${clockToleranceMinutes} perccel a jövőben van.`,
    en: `The time is more than ${clockToleranceMinutes} minutes in the future.`,
  };
  throw new InvalidInput([{ field, message }]);
}

export function minutesAfter(at: string, minutes: number): string {
  return new Date(Date.parse(at) + minutes * 60_000).toISOString();
}

function inBudapest(at: string): DateTime {
  return DateTime.fromMillis(Date.parse(at), { zone, locale: 'en-GB' });
}

export function budapestDay(at: string): string {
  return inBudapest(at).toFormat('yyyy-MM-dd');
}

/** Budapest time to the minute. In the hour that the clock change repeats, the offset tells which is meant. */
export function formatTime(at: string, language: Language): string {
  const time = inBudapest(at);
  const shown = time.toFormat(language === 'hu' ? 'yyyy. MM. dd. HH:mm' : 'yyyy-MM-dd HH:mm');
  const mayRepeat = time.hour === 2 && time.getPossibleOffsets().length > 1;
  return mayRepeat ? `${shown} (UTC${time.toFormat('Z')})` : shown;
}
