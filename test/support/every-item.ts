import { bodyOf, type Client } from './client.js';

/** The items of all the pages of a list. */
export async function everyItem(client: Client, path: string, limit = 100) {
  const items = [];
  for (let after = ''; ;) {
    const page = bodyOf(
      await client.get(`${path}${path.includes('?') ? '&' : '?'}limit=${limit}${after}`),
      200,
    );
    items.push(...page.items);
    if (!page.next || page.items.length === 0) return items;
    after = `&after=${encodeURIComponent(page.next)}`;
  }
}
