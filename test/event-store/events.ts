import { randomUUID } from 'node:crypto';
import type { EventStore, NewEvent, StoredEvent } from '#event-store/event-store';

export const newStream = () => `occurrence-${randomUUID()}`;

export function newEvent(
  stream = newStream(),
  revision = 0,
  json = '{"description":"Kényszerfékezés"}',
): NewEvent {
  return { id: randomUUID(), stream, revision, type: 'OccurrenceRecorded', bytes: Buffer.from(json) };
}

export const idsOf = (events: readonly NewEvent[]) => events.map(({ id }) => id);

export async function wholeLog(store: EventStore, pageSize = 500): Promise<StoredEvent[]> {
  const log: StoredEvent[] = [];
  for (;;) {
    const page = await store.readAll(log.at(-1)?.position ?? null, pageSize);
    if (page.length === 0) return log;
    expect(page.length).toBeLessThanOrEqual(pageSize);
    log.push(...page);
  }
}
