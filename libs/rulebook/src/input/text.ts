import { z } from 'zod';
import texts from '../texts.json' with { type: 'json' };
import { fill } from '../wording.js';
import { refuse } from './parse.js';

const longestText = 20_000;

/** With the `u` flag a surrogate matches only when it stands alone. */
const loneSurrogate = /\p{Surrogate}/u;

/** Normalising a run of combining marks takes quadratic time: minutes for one of 1 MiB. */
const mostMarks = 200;
const mark = '\\p{M}\\p{Grapheme_Extend}';
const endlessMarks = new RegExp(`(?:^|[^${mark}])[${mark}]{${mostMarks + 1}}`, 'u');

/** Leaves a text as it is if it cannot be normalised in good time. */
export const inNfc = (value: string): string => (piledUp(value) ? value : value.normalize('NFC'));
const piledUp = (value: string): boolean => value.length > mostMarks && endlessMarks.test(value);

/** Text as typed, in NFC; it may be empty. Its length counts characters, not UTF-16 units. */
export function optionalText(max = longestText): z.ZodString {
  return z
    .string()
    .overwrite(inNfc)
    .superRefine((value, ctx) => {
      if (value.length > max && (value.length > 2 * max || [...value].length > max)) {
        refuse(ctx, fill(texts.mustAtMostMax, { max }));
      } else if (value.includes('\0')) {
        refuse(ctx, texts.mustNotContainNul);
      } else if (piledUp(value)) {
        refuse(ctx, fill(texts.letterMayCarryAt, { mostMarks }));
      } else if (loneSurrogate.test(value)) {
        refuse(ctx, texts.containsBrokenUnicodeCharacter);
      }
    })
    .meta({ maxLength: max });
}

/** Text as typed, in NFC, that says something. */
export function text(max = longestText): z.ZodString {
  return optionalText(max)
    .superRefine((value, ctx) => {
      if (isBlank(value)) refuse(ctx, texts.mustNotEmpty);
    })
    .meta({ minLength: 1, maxLength: max });
}

/** Whether it holds nothing but white space and invisible characters. */
export function isBlank(value: string): boolean {
  return !/[^\s\p{Default_Ignorable_Code_Point}]/u.test(value);
}
