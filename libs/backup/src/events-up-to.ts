import type { EventStore, Position, StoredEvent } from '#event-store/event-store';

const pageSize = 250;

/** The log from its start to the event at `head`, a page at a time. */
export async function* eventsUpTo(store: EventStore, head: Position | null): AsyncGenerator<StoredEvent> {
  if (head === null) return;
  for (let after: Position | null = null; after !== head;) {
    const page: StoredEvent[] = (await store.readAll(after, pageSize)).filter(
      ({ position }) => position <= head,
    );
    const last = page.at(-1);
    if (!last) throw new Error(`The event store has no event at its own head, ${head}`);
    yield* page;
    after = last.position;
  }
}
