import { z } from 'zod';
import texts from '../texts.json' with { type: 'json' };
import { refuse } from './parse.js';
import { inNfc } from './text.js';

const form = /^(?=.*\d)[\p{L}\d(#][\p{L}\d .,:/()#\p{Dash}]{0,19}$/u;

/** `8612`, `IC 862`, `45290-1`: kept as typed, without the spaces around it. */
export const trainNumber = z
  .union([z.string(), z.int().min(0)])
  .transform((typed, ctx) => {
    const train = inNfc(String(typed)).trim();
    if (train.length <= 20 && form.test(train)) return train;
    return refuse(ctx, texts.trainNumberDigitIn);
  })
  .meta({ description: 'A train number, such as 8612.' });

/** The number proper, without a category before it or a part number after it: 862 of `IC 862-1`. */
export function trainDigits(train: string): string {
  const runs = train.replace(/(?<=\d) (?=\d)/g, '').match(/\d+/g) ?? [];
  const longest = runs.reduce((best, run) => (run.length > best.length ? run : best), '');
  return longest.replace(/^0+(?=\d)/, '');
}

/** A suburban or regional line before the number, as in `S70 63616`. */
const lineName = /^(?:[SZG]|IR) ?\d{2,3} (?=\d{4})/i;

/** One key for every spelling: `862`, `0862`, `IC-862`, `862.` and `862 sz.` share one. `862-1` is another train. */
export function trainKey(train: string): string {
  return train
    .replace(lineName, '')
    .replace(/^\D+|\D+$|\s/gu, '')
    .replace(/^(\d{1,3})[.,](\d{3})$/, '$1$2')
    .replace(/[^\p{L}\d]+/gu, '-')
    .replace(/^0+(?=\d)/, '')
    .toUpperCase();
}

export function sameTrain(one: string, other: string): boolean {
  return trainKey(one) === trainKey(other);
}
