import type { QueryBus } from '@nestjs/cqrs';
import type { Position, StoredEvent } from '#event-store/event-store';
import { ListEvents, type EventFilters, type EventPage } from '#projections/events/list-events';
import type { Page } from '#projections/page';
import { retryWhileBusy } from './retry-while-busy.js';

const pageSize = 200;

/** The events that the filters select, up to a position. It can be read again, and gives the same each time. */
export class SelectedEvents {
  /** Known once it has been read through. */
  count = 0;
  /** A later correction can bring older events under a train, so the first reading settles which belong. */
  private pinned?: Set<Position>;

  constructor(
    private readonly queries: QueryBus,
    readonly filters: EventFilters,
    private readonly upTo: Position,
  ) {}

  pages(): AsyncGenerator<StoredEvent[]> {
    return this.pagesOf(
      (wanted) => this.queries.execute(new ListEvents(wanted)),
      ({ position }) => position,
    );
  }

  /** The same events, from any query that takes the same filters. */
  async *pagesOf<Item>(
    ask: (wanted: EventPage) => Promise<Page<Item>>,
    positionOf: (item: Item) => Position,
  ): AsyncGenerator<Item[]> {
    const seen = this.filters.train === undefined ? undefined : new Set<Position>();
    const belongs = (position: Position): boolean =>
      position <= this.upTo && (this.pinned?.has(position) ?? true);
    let count = 0;
    for (let after: string | undefined; ;) {
      const { items, next } = await retryWhileBusy(() => ask({ ...this.filters, limit: pageSize, after }));
      const selected = items.filter((item) => belongs(positionOf(item)));
      for (const item of selected) seen?.add(positionOf(item));
      count += selected.length;
      if (selected.length > 0) yield selected;
      if (next === null || positionOf(items.at(-1)!) >= this.upTo) break;
      after = next;
    }
    this.pinned = seen;
    this.count = count;
  }
}
