import { hash } from 'node:crypto';
import { budapestDay } from '#rulebook/input/time';

/** `260314-4821`: the day, and four digits drawn from the id, so that no counter is shared. */
export function referenceOf(id: string, occurredAt: string): string {
  const day = budapestDay(occurredAt).replaceAll('-', '').slice(2);
  const digits = Number.parseInt(hash('sha256', id).slice(0, 8), 16) % 10_000;
  return `${day}-${String(digits).padStart(4, '0')}`;
}
