import { folded } from './sheet.js';

export const dateOrders = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof dateOrders)[number];

/** The parts of a time as ISO 8601 writes them. Nothing has checked them against the calendar yet. */
export interface DateParts {
  /** `2026-03-14` */
  day?: string;
  /** `06:42:00`, perhaps with a fraction. */
  clock?: string;
  /** `Z` or `+01:00` */
  offset?: string;
}

export interface DateText extends DateParts {
  /** For a form like 03/04/2026: the day that it is in each order in which it can be one. */
  byOrder?: Partial<Record<DateOrder, string>>;
}

const monthNames = [
  'januar january i',
  'februar february ii',
  'marcius march iii',
  'aprilis april iv',
  'majus may v',
  'junius june vi',
  'julius july vii',
  'augusztus august viii',
  'szeptember september ix',
  'oktober october x',
  'november november xi',
  'december december xii',
].map((names) => names.split(' '));

const clockAtEnd =
  /(?:^|[ t]|(?<=\.))(?<half>de\.? |du\.? )?(?<h>\d\d?):(?<m>\d\d)(?::(?<s>\d\d)(?<fraction>[.,]\d{1,9})?)? ?(?<ampm>[ap]\.?m\.?)? ?(?<offset>z|\(?(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?\)?|utc|gmt)?$/;
const yearFirst = /^(\d{4})[-./ ] ?(\d\d?|[a-z]+)[-./ ] ?(\d\d?)\.?$|^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const yearLast = /^(\d\d?|[a-z]+)([-./ ]) ?(\d\d?|[a-z]+)[-./, ] ?(\d{4})\.?$/;

/** Reads a date, a time of day or both as people write them in Hungarian or English; null if it is neither. */
export function readDateText(typed: string): DateText | null {
  if (typed.length > 60) return null;
  const text = folded(typed).replace(/\p{Dash}/gu, '-');
  const time = clockAtEnd.exec(text);
  const clock = time ? readClock(time.groups!) : {};
  const rest = text.slice(0, time?.index).replace(/[, ]+$/, '');
  if (rest === '') return time ? clock : null;
  const day = readDay(rest);
  return day && clock && { ...day, ...clock };
}

function readClock(parts: Record<string, string | undefined>): DateParts | null {
  const { h, m, s = '00', fraction = '', half, ampm, offset } = parts;
  let hour = Number(h);
  if (half || ampm) {
    if (hour > 12) return null;
    hour = (hour % 12) + (/^(p|du)/.test(ampm ?? half!) ? 12 : 0);
  }
  const clock = `${two(hour)}:${m}:${s}${fraction.replace(',', '.')}`;
  if (!offset) return { clock };
  const [, sign, hours, minutes = '00'] = /([+-])(\d\d?):?(\d\d)?\)?$/.exec(offset) ?? [];
  return { clock, offset: sign ? `${sign}${two(hours!)}:${minutes}` : 'Z' };
}

function readDay(text: string): DateText | null {
  const [year, month, day] = yearFirst.exec(text)?.slice(1).filter(Boolean) ?? [];
  if (year) return dayOf(year, month!, day!);

  const [, first = '', separator, second = '', lastYear] = yearLast.exec(text) ?? [];
  if (!lastYear) return null;
  if (/\D/.test(first)) return /\D/.test(second) ? null : dayOf(lastYear, first, second);
  // Nobody writes the month first with full stops.
  if (/\D/.test(second) || separator === '.' || +first === +second) return dayOf(lastYear, second, first);
  const [dmy, mdy] = [dayOf(lastYear, second, first)?.day, dayOf(lastYear, first, second)?.day];
  return dmy || mdy ? { byOrder: { dmy, mdy } } : null;
}

function dayOf(year: string, month: string, day: string): DateParts | null {
  const named = ([hu, en, roman]: string[]): boolean =>
    month === roman || (month.length >= 3 && (hu!.startsWith(month) || en!.startsWith(month)));
  const number = /\d/.test(month) ? Number(month) : monthNames.findIndex(named) + 1;
  return number >= 1 && number <= 12 ? { day: `${year}-${two(number)}-${two(day)}` } : null;
}

function two(number: number | string): string {
  return String(number).padStart(2, '0');
}
