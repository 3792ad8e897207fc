import { Inject } from '@nestjs/common';
import { QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import type { EventStore } from '#event-store/event-store';
import { distinct } from '#rulebook/trains/runs';
import { eventPageSchema, indexRows } from '../events/list-events.js';
import { readIndexed } from '../events/read-page.js';
import { eventStoreToken, FreshReads, QueryFor } from '../fresh-reads.js';
import type { Page } from '../page.js';
import { type EventIndexRow, loadLosses } from '../read-models.js';
import { allNumbersOf } from '../vehicles/renumberings.js';
import { type Step, stepsAt } from './steps.js';

export const timelinePageSchema = eventPageSchema.extend({
  order: z.enum(['oldest', 'newest']).optional().describe('Which end of the log comes first: `oldest`.'),
});
export type TimelinePage = z.output<typeof timelinePageSchema>;

/** The events that pass the filters, each with how things stood just before it and just after. */
export class GetTimeline extends QueryFor<TimelinePage, Page<Step>> {}

@QueryHandler(GetTimeline)
export class GetTimelineHandler {
  constructor(
    private readonly reads: FreshReads,
    @Inject(eventStoreToken) private readonly store: EventStore,
  ) {}

  async execute({ wanted: { limit, after, order, ...filters } }: GetTimeline): Promise<Page<Step>> {
    const newest = order === 'newest';
    const rows = await this.reads.read((db) => indexRows(db, filters, { after, limit, newestFirst: newest }));
    const { items, next, streams } = await readIndexed(this.store, rows, limit);
    const { behind, losses } = await this.reads.read(async (db) => ({
      behind: await streamsBehind(db, rows.slice(0, items.length)),
      losses: await loadLosses(db),
    }));
    for (const stream of behind) {
      if (!streams.has(stream)) streams.set(stream, await this.store.readStream(stream));
    }
    const steps = stepsAt(
      new Set(items.map(({ position }) => position)),
      [...streams.values()].flat(),
      losses,
    );
    return { items: newest ? steps.reverse() : steps, next };
  }
}

/**
 * The register entries of the events' vehicles, and the occurrences that can have bound those
 * vehicles then: the ones that had begun, and changed later, still bind or are short circuits.
 */
async function streamsBehind(db: EntityManager, rows: EventIndexRow[]): Promise<Set<string>> {
  const numbers = await allNumbersOf(db, distinct(rows.flatMap(({ vehicle }) => vehicle ?? [])));
  const onVehicles = rows.flatMap(({ vehicle, position }) =>
    (numbers.get(vehicle!) ?? []).map((number) => ({ vehicle: number, position })),
  );
  const alongside = await db.query<{ stream: string }[]>(
    `SELECT DISTINCT other.stream
     FROM (
       SELECT vehicle, min(position) AS first, array_agg(position) AS positions
       FROM unnest($1::text[], $2::bigint[]) AS line (vehicle, position) GROUP BY vehicle
     ) page, LATERAL (
       SELECT stream, max(position) AS last FROM event_index
       WHERE vehicle = page.vehicle AND position >= page.first AND stream LIKE 'occurrence-%' GROUP BY stream
       UNION ALL
       SELECT 'occurrence-' || id, NULL FROM occurrences WHERE vehicle = page.vehicle AND live_until = 'infinity'
       UNION ALL
       SELECT 'occurrence-' || id, NULL FROM occurrences WHERE vehicle = page.vehicle AND short_circuit IS NOT NULL
     ) other, LATERAL (
       SELECT position FROM event_index WHERE stream = other.stream AND revision = 0 LIMIT 1
     ) began
     WHERE int8range(began.position, other.last, '[]') @> ANY (page.positions)`,
    [onVehicles.map(({ vehicle }) => vehicle), onVehicles.map(({ position }) => position)],
  );
  return new Set([
    ...alongside.map(({ stream }) => stream),
    ...onVehicles.map(({ vehicle }) => `vehicle-${vehicle}`),
  ]);
}
