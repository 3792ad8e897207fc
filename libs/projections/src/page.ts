import { z } from 'zod';
import { refuse } from '#rulebook/input/parse';
import { text } from '#rulebook/input/text';
import { fill } from '#rulebook/wording';
import texts from './texts.json' with { type: 'json' };

export interface Page<T> {
  items: T[];
  next: string | null;
}

/** Cuts a page from up to `limit + 1` items; the one too many only shows that there is a next page. */
export function pageOf<T>(items: T[], limit: number, cursorOf: (item: T) => string): Page<T> {
  const last = items.length > limit ? items[limit - 1] : undefined;
  return { items: items.slice(0, limit), next: last === undefined ? null : cursorOf(last) };
}

/** A page of very long entries ends early, so that memory holds it. */
export const mostPageBytes = 8 << 20;

export const limitField = z.coerce.number().int().min(1).max(1000).default(100);

/** A list's `after`, which must have the form that the list's `next` has. */
export function afterField(isOurs: (cursor: string) => boolean): z.ZodOptional<z.ZodString> {
  const notOurs = texts.thisNotNextThis;
  return z
    .string()
    .superRefine((cursor, ctx) => void (isOurs(cursor) || refuse(ctx, notOurs)))
    .optional()
    .describe('The `next` of the page before.');
}

/** Lists in the order of time stand at `<time>_<id>`, to which some add `_<index>`. */
export function isTimeCursor(cursor: string): boolean {
  const [time = '', id, index = '0', ...rest] = cursor.split('_');
  const isTime = /^[1-3]/.test(time) && z.iso.datetime({ precision: 3 }).safeParse(time).success;
  return isTime && z.guid().safeParse(id).success && /^\d{1,6}$/.test(index) && rest.length === 0;
}

/** A filter that takes one value or several, separated by commas. */
export function anyOf<const Value extends string>(values: readonly Value[]): z.ZodType<Value[], string> {
  const unknown = fill(texts.mustBeAmong, { values: values.join(', ') });
  return z
    .string()
    .transform((list, ctx) => {
      const given = list.split(',') as Value[];
      return given.every((value) => values.includes(value)) ? given : refuse(ctx, unknown);
    })
    .meta({ description: `One or more, separated by commas: ${values.join(', ')}.` });
}

export const flagField = z
  .enum(['true', 'false'])
  .transform((flag) => flag === 'true')
  .optional();

/** Spread into a list's query. */
export const pageFields = {
  limit: limitField,
  after: text(200).optional().describe('The `next` of the page before.'),
};

export function pageSchema<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; next: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), next: z.string().nullable() });
}
