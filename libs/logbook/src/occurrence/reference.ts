import { hash } from 'node:crypto';
import { budapestDay } from '#rulebook/input/time';

/** Crockford's base 32, which leaves out the letters that are taken for digits. */
const alphabet = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

const dayOf = (time: string): string => budapestDay(time).replaceAll('-', '').slice(2);

/**
 * `260314-7K3M-Q9XD`: the day, and 40 bits drawn from the id, so that no counter is shared.
 * At 5,000 entries a day, two of one day share a reference about once in 240 years.
 */
export function referenceOf(id: string, occurredAt: string): string {
  const marks = [...hash('sha256', id, 'buffer').subarray(0, 8)].map((byte) => alphabet[byte % 32]).join('');
  return `${dayOf(occurredAt)}-${marks.slice(0, 4)}-${marks.slice(4)}`;
}

/** `260314-4821`, for a paper that is known by more than its reference. */
export function shortReferenceOf(id: string, at: string): string {
  const digits = Number.parseInt(hash('sha256', id).slice(0, 8), 16) % 10_000;
  return `${dayOf(at)}-${String(digits).padStart(4, '0')}`;
}
