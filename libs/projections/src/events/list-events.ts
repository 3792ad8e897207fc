import { Inject } from '@nestjs/common';
import { QueryHandler } from '@nestjs/cqrs';
import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { z } from 'zod';
import { type EventStore, type StoredEvent, UnknownPosition } from '#event-store/event-store';
import { lossesStream } from '#logbook/loss/losses';
import { text } from '#rulebook/input/text';
import { periodStart, validUntil } from '#rulebook/input/time';
import { trainKey, trainNumber } from '#rulebook/input/train-number';
import { eventStoreToken, FreshReads, QueryFor } from '../fresh-reads.js';
import { afterField, limitField, type Page } from '../page.js';
import { EventIndexRow, loadLosses } from '../read-models.js';
import { fullNumberOf } from '../vehicles/find-vehicle.js';
import { allNumbersOf } from '../vehicles/renumberings.js';
import { readIndexed, readOn } from './read-page.js';

export const eventFiltersSchema = z.strictObject({
  vehicle: text(60).optional(),
  train: trainNumber.optional().describe('Its takeovers, and every occurrence that ever named it.'),
  occurrence: z.guid().toLowerCase().optional(),
  shift: z.guid().toLowerCase().optional().describe('Its own events and those of its entries.'),
  from: periodStart.optional(),
  to: validUntil.optional(),
});
export type EventFilters = z.output<typeof eventFiltersSchema>;

export const eventPageSchema = eventFiltersSchema.extend({
  limit: limitField,
  after: afterField((cursor) => /^\d{1,18}$/.test(cursor)),
});
export type EventPage = z.output<typeof eventPageSchema>;

/** In the order of the log, with their exact bytes. Unfiltered, it works while the projector is stopped. */
export class ListEvents extends QueryFor<EventPage, Page<StoredEvent>> {}

@QueryHandler(ListEvents)
export class ListEventsHandler {
  constructor(
    private readonly reads: FreshReads,
    @Inject(eventStoreToken) private readonly store: EventStore,
  ) {}

  async execute({ wanted: { limit, after, ...filters } }: ListEvents): Promise<Page<StoredEvent>> {
    // As after a loss or a restore. An empty page would tell the reader to wait there, and so to skip events.
    if (after !== undefined && BigInt(after) > ((await this.store.head()) ?? 0n))
      throw new UnknownPosition(BigInt(after));
    if (Object.values(filters).every((filter) => filter === undefined))
      return readOn(this.store, after, limit);
    const rows = await this.reads.read((db) => indexRows(db, filters, { after, limit }));
    const { items, next } = await readIndexed(this.store, rows, limit);
    return { items, next };
  }
}

/** Up to `limit + 1` rows. A loss may have taken events that the filters would select, so its own events are among them. */
export async function indexRows(
  db: EntityManager,
  filters: EventFilters,
  { after, limit, newestFirst = false }: { after?: string; limit: number; newestFirst?: boolean },
): Promise<EventIndexRow[]> {
  const ofLosses = db
    .createQueryBuilder(EventIndexRow, 'e')
    .where('e.stream = :lossesStream AND e.occurred_at >= :from', {
      lossesStream,
      from: filters.from ?? '-infinity',
    });
  const mayConcern = (await loadLosses(db)).some(
    ({ from }) => filters.to === undefined || (from ?? '') <= filters.to,
  );
  const rows = new Map<string, EventIndexRow>();
  for (const query of [await indexedEvents(db, filters), ...(mayConcern ? [ofLosses] : [])]) {
    if (after !== undefined) query.andWhere(`e.position ${newestFirst ? '<' : '>'} :after`, { after });
    query.orderBy('e.position', newestFirst ? 'DESC' : 'ASC').limit(limit + 1);
    for (const row of await query.getMany()) rows.set(row.position, row);
  }
  const inOrder = [...rows.values()].sort((one, other) =>
    Number(BigInt(one.position) - BigInt(other.position)),
  );
  return (newestFirst ? inOrder.reverse() : inOrder).slice(0, limit + 1);
}

/** A query on `event_index e`. */
async function indexedEvents(
  db: EntityManager,
  { vehicle, train, occurrence, shift, from, to }: EventFilters,
): Promise<SelectQueryBuilder<EventIndexRow>> {
  const query = db.createQueryBuilder(EventIndexRow, 'e');
  if (vehicle) {
    const number = await fullNumberOf(db, vehicle, 'vehicle');
    query.andWhere('e.vehicle IN (:...numbers)', { numbers: (await allNumbersOf(db, [number])).get(number) });
  }
  if (train) {
    query.andWhere(
      `e.position IN (
         SELECT position FROM event_index WHERE train_key = :train
         UNION SELECT position FROM event_index WHERE stream IN (
           SELECT stream FROM event_index WHERE train_key = :train AND stream LIKE 'occurrence-%'))`,
      { train: trainKey(train) },
    );
  }
  if (occurrence) query.andWhere('e.stream = :stream', { stream: `occurrence-${occurrence}` });
  if (shift) {
    query.andWhere(
      `e.stream = ANY (ARRAY(SELECT 'occurrence-' || id FROM occurrences WHERE shift_id = :shift) || CAST(:own AS text))`,
      { shift, own: `shift-${shift}` },
    );
  }
  if (from) query.andWhere('e.occurred_at >= :from', { from });
  if (to) query.andWhere('e.occurred_at <= :to', { to });
  return query;
}
