import { play } from './play.js';
import { Product } from './product/in-memory.js';
import { asDelivered, hour, minute, sentAt, type Story, type Subject } from './story.js';

export const since = (start: string) => (hours: number, minutes: number) =>
  Date.parse(start) + hours * hour + minutes * minute;

/** It passes every check. Gives the answers at its end. */
export async function expectSound(story: Story) {
  const { failure, known } = await play(story);
  expect(failure?.message).toBeUndefined();
  expect(known).toHaveLength(story.length);
  const product = new Product();
  for (const step of asDelivered(story)) await product.deliver(step, sentAt(step));
  return (subject: Subject) => product.answer(subject, Math.max(...story.map(sentAt)));
}
