import type { DateCell } from '../sheet.js';
import { visit } from './xml.js';

const dayMs = 86_400_000;
/** Day 0 of the 1900 system, for dates after the 29 February 1900 that Excel wrongly counts. */
const epoch1900 = Date.UTC(1899, 11, 30);
const epoch1904 = Date.UTC(1904, 0, 1);
const lastSerial = 2_957_003;

/** ECMA-376 Part 1, 18.8.30: the built-in formats that show a date or a time. */
const builtInDates = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

/** For each cell style, whether it shows its number as a date or a time. */
export async function readDateStyles(pieces: AsyncIterable<string>): Promise<boolean[]> {
  const custom = new Map<number, boolean>();
  const formats: number[] = [];
  let section = '';
  await visit(pieces, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      else if (section === 'numFmts' && custom.size < 65_536) custom.set(+numFmtId, showsDate(formatCode));
      else if (section === 'cellXfs' && name === 'xf' && formats.length < 65_536) formats.push(+numFmtId);
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return formats.map((id) => custom.get(id) ?? builtInDates.some(([from, to]) => id >= from && id <= to));
}

function showsDate(code: string): boolean {
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '');
  return /[ymdhs]/i.test(bare) && !/[0#]/.test(bare.replace(/s\.0+/i, 's'));
}

/** To the second. A whole number is a date alone, and one under 1 a time of day. */
export function dateOfSerial(serial: number, from1904: boolean): DateCell | number {
  if (serial < 0 || serial > lastSerial) return serial;
  const ms = Math.round(serial * 86_400) * 1000;
  const iso = new Date((from1904 ? epoch1904 : epoch1900) + ms).toISOString();
  if (ms < dayMs) return { local: iso.slice(11, 19) };
  return { local: iso.slice(0, ms % dayMs === 0 ? 10 : 19) };
}

export function serialOfDate({ local }: DateCell): number {
  return (Date.parse(local.includes('T') ? `${local}Z` : local) - epoch1900) / dayMs;
}
