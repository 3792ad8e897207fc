import { move } from 'piscina';
import type { Document, Letterhead } from './layout/document.js';
import { render } from './layout/render.js';
import { papers, type Order } from './papers.js';

export default async function print({ paper, data, letterhead }: Order): Promise<unknown> {
  const compose = papers[paper] as (data: Order['data'], letterhead: Letterhead) => Document;
  // A copy, because a small Buffer shares its memory with others and so cannot be handed over.
  return move(new Uint8Array(await render(compose(data, letterhead))).buffer);
}
