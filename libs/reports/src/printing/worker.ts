import { say } from '#rulebook/wording';
import type { Document, Letterhead } from '../layout/document.js';
import { render } from '../layout/render.js';
import { type Order, papers } from '../papers.js';
import type { Printed } from './pdf-thread.js';

/** Such as `irasbeli-jelentes-260314-7K3M-Q9XD.pdf`. */
function fileNameOf({ title, reference, language }: Document): string {
  const words = say(title, language).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return `${words.replace(/[^a-z\d]+/g, '-')}-${reference.replaceAll(' ', '-')}.pdf`;
}

export default async function print({ paper, data, letterhead }: Order): Promise<Printed> {
  const compose = papers[paper] as (data: Order['data'], letterhead: Letterhead) => Document;
  const document = compose(data, letterhead);
  return { name: fileNameOf(document), bytes: await render(document) };
}
