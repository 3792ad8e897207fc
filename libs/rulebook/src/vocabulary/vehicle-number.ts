import texts from '../texts.json' with { type: 'json' };
import { fill, InvalidInput, type Wording } from '../wording.js';

export type TypedVehicleNumber = { form: 'full'; number: string } | { form: 'other'; key: string };

const longestTyped = 60;
/** A country and its keeper: `H-START`, `A-ÖBB`. */
const keepersMark = /^\p{L}{1,3} ?- ?\p{L}{2,10}|\p{L}{1,3} ?- ?\p{L}[\p{L}\d]{1,9}$/gu;
const separators = /[\s.,/_-]/g;

/**
 * Reads a vehicle number as people give it. Anything but twelve digits comes back as a key, to be looked
 * up among the register's `shortKeys` and `aliasKey`s: a short form is never padded into a number.
 */
export function readVehicleNumber(typed: string, field: string): TypedVehicleNumber {
  const refusal = (message: Wording): InvalidInput => new InvalidInput([{ field, message }]);
  if (typed.length > longestTyped) {
    throw refusal(fill(texts.vehicleNumberAtMost, { longestTyped }));
  }
  const plain = plainForm(typed);
  if (/^\d[.,]\d+E\+?\d+$/.test(plain)) {
    throw refusal(texts.spreadsheetRoundedThisNumber);
  }
  if (!/[\p{L}\d]/u.test(plain) || /\p{C}/u.test(plain)) {
    throw refusal(texts.thisNoVehicleNumber);
  }
  const digits = plain.replace(keepersMark, '').replace(separators, '');
  if (!/^\d{9,}$/.test(digits)) return { form: 'other', key: aliasKey(typed) };
  if (digits.length !== 12) {
    throw refusal(fill(texts.fullVehicleNumberDigits, { digits: digits.length }));
  }
  if (checkDigit(digits.slice(0, 11)) !== digits.slice(11)) {
    // The right digit is not offered: the slip is more likely among the other eleven.
    throw refusal(fill(texts.digits, { digits: formatVehicleNumber(digits) }));
  }
  return { form: 'full', number: digits };
}

/** The keys of the short forms of a full number: digits 5–11 or 6–11, with or without the check digit. */
export function shortKeys(number: string): string[] {
  return [number.slice(4, 11), number.slice(5, 11)].flatMap((key) => [key, `${key}-${number.slice(11)}`]);
}

/** One key for every spelling of an old or short number: `V43 1001`, `v43-1001`. */
export function aliasKey(alias: string): string {
  const plain = plainForm(alias);
  const unmarked = plain.replace(keepersMark, '').trim();
  // Without its dash, 431 001-1 would be taken for 4310 011.
  const checked = /^(\d{3,4})[ -]?(\d{3}) ?- ?(\d)$/.exec(unmarked);
  if (checked) return `${checked[1]}${checked[2]}-${checked[3]}`;
  const short = unmarked.replace(separators, '');
  return /^\d{6,7}$/.test(short) ? short : plain.replace(separators, '');
}

/** `91 55 0431 001-1` */
export function formatVehicleNumber(number: string): string {
  return number.replace(/^(\d\d)(\d\d)(\d{4})(\d{3})(\d)$/, '$1 $2 $3 $4-$5');
}

/** `431 001` */
export function shortNumber(number: string): string {
  return number.replace(/^\d{4}(?:0(\d{3})|(\d{4}))(\d{3})\d$/, '$1$2 $3');
}

/** The Luhn check digit of a number's first eleven digits. */
export function checkDigit(elevenDigits: string): string {
  const sum = [...elevenDigits].reduce((total, digit, place) => {
    const weighted = Number(digit) * (place % 2 === 0 ? 2 : 1);
    return total + (weighted > 9 ? weighted - 9 : weighted);
  }, 0);
  return String((10 - (sum % 10)) % 10);
}

/** Undoes what word processors and phones do to spaces, dashes and digits. */
function plainForm(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/\p{Dash}/gu, '-')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toUpperCase();
}

/** The keys of every short form and alias that a vehicle answers to. */
export const keysOf = ({ number, aliases }: { number: string; aliases: string[] }): string[] => [
  ...shortKeys(number),
  ...aliases.map(aliasKey),
];
