import { type EventStore, sizeOf, type StoredEvent } from '#event-store/event-store';
import { Refusal } from '#rulebook/refusal';
import { mostPageBytes, type Page } from '../page.js';
import type { EventIndexRow } from '../read-models.js';
import texts from '../texts.json' with { type: 'json' };

const eventLost = new Refusal(409, 'evidence-broken', texts.eventRecordedMissingFrom);

export interface EventsRead extends Page<StoredEvent> {
  /** The whole streams that the events came from. */
  streams: Map<string, StoredEvent[]>;
}

/** The events that up to `limit + 1` rows of the index stand for, in the rows' order. */
export async function readIndexed(
  store: EventStore,
  rows: EventIndexRow[],
  limit: number,
): Promise<EventsRead> {
  const streams = new Map<string, StoredEvent[]>();
  const items: StoredEvent[] = [];
  let bytes = 0;
  for (const { stream, position } of rows.slice(0, limit)) {
    if (!streams.has(stream)) {
      if (bytes > mostPageBytes) break;
      streams.set(stream, await store.readStream(stream));
      bytes += sizeOf(streams.get(stream)!);
    }
    const event = streams.get(stream)!.find((one) => String(one.position) === position);
    if (!event) throw eventLost;
    items.push(event);
  }
  return { items, streams, next: items.length < rows.length ? String(items.at(-1)!.position) : null };
}

/** The events past a position, straight from the store. */
export async function readOn(
  store: EventStore,
  after: string | undefined,
  limit: number,
): Promise<Page<StoredEvent>> {
  const items: StoredEvent[] = [];
  for (let position = BigInt(after ?? 0) || null; ; position = items.at(-1)!.position) {
    const room = sizeOf(items) < mostPageBytes ? limit - items.length : 0;
    const more = await store.readAll(position, room + 1);
    if (more.length === 0) return { items, next: null };
    items.push(...more.slice(0, room));
    if (more.length > room) return { items, next: String(items.at(-1)!.position) };
  }
}
