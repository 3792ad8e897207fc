import { z } from 'zod';
import { refuse } from '../input/parse.js';
import texts from '../texts.json' with { type: 'json' };
import type { Wording } from '../wording.js';

/** E.1 IV/A 5.9.7 writes `ERR15`; the maker's manual writes `E` and two digits. */
const form = /^(?:E(?:RR(?:OR)?)?[\s\p{Dash}_.:]{0,3})?(\d{1,2})$/iu;

export const notAMirelCode: Wording = texts.notAMirelCode;

/** `ERR05` for `err 5`; null if it is no code. No full list is public, so any two digits are taken. */
export function readMirelCode(typed: string): string | null {
  const digits = form.exec(typed.normalize('NFKC').trim())?.[1];
  return digits === undefined ? null : `ERR${digits.padStart(2, '0')}`;
}

export const mirelCode = z
  .union([z.string().max(40), z.int()])
  .transform((typed, ctx) => readMirelCode(String(typed)) ?? refuse(ctx, notAMirelCode))
  .meta({ description: 'A Mirel error code, such as ERR15, E15 or 15.' });
