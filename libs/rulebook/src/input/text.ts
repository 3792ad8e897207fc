import { z } from 'zod';
import { refuse } from './parse.js';

const longestText = 20_000;

/** With the `u` flag a surrogate matches only when it stands alone. */
const loneSurrogate = /\p{Surrogate}/u;

/** Text as typed, in NFC; it may be empty. Its length counts characters, not UTF-16 units. */
export function optionalText(max = longestText): z.ZodString {
  return z
    .string()
    .normalize('NFC')
    .superRefine((value, ctx) => {
      if (value.length > max && (value.length > 2 * max || [...value].length > max)) {
        refuse(ctx, {
          hu: `Legfeljebb ${max} karakter lehet.`,
          en: `Must be at most ${max} characters long.`,
        });
      } else if (value.includes('\0')) {
        refuse(ctx, { hu: 'Nem tartalmazhat NUL karaktert.', en: 'Must not contain a NUL character.' });
      } else if (loneSurrogate.test(value)) {
        refuse(ctx, {
          hu: 'Sérült Unicode-karaktert (pár nélküli helyettesítő kódot) tartalmaz.',
          en: 'Contains a broken Unicode character (a lone surrogate).',
        });
      }
    })
    .meta({ maxLength: max });
}

/** Text as typed, in NFC, that says something. */
export function text(max = longestText): z.ZodString {
  return optionalText(max)
    .superRefine((value, ctx) => {
      if (isBlank(value)) refuse(ctx, { hu: 'Nem lehet üres.', en: 'Must not be empty.' });
    })
    .meta({ minLength: 1, maxLength: max });
}

/** Whether it holds nothing but white space and invisible characters. */
export function isBlank(value: string): boolean {
  return !/[^\s\p{Default_Ignorable_Code_Point}]/u.test(value);
}
