import { z } from 'zod';
import { limitField } from '#projections/page';
import { text } from '#rulebook/input/text';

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
