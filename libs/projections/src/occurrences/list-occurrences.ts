import { Query, QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { type OccurrenceState, occurrenceStates } from '#logbook/occurrence/state';
import { text } from '#rulebook/input/text';
import { periodStart, validUntil } from '#rulebook/input/time';
import { trainKey, trainNumber } from '#rulebook/input/train-number';
import type { Actor } from '#rulebook/vocabulary/actor';
import { kinds } from '#rulebook/vocabulary/assessment';
import { owners } from '#rulebook/vocabulary/obligations';
import { SnapshotHandler } from '../fresh-reads.js';
import { afterField, anyOf, flagField, isTimeCursor, limitField, type Page } from '../page.js';
import { searchCondition } from '../search/search-condition.js';
import { searching } from '../search/searching.js';
import { findVehicle } from '../vehicles/find-vehicle.js';
import { cursorOf, loadFirst, newestFirst, type OccurrenceQuery, olderThan } from './load-occurrences.js';
import { withRelations, type WithRelations } from './relations.js';
import { repeatedBy } from './repeats.js';
import { onRetiredVehicle, retiredField } from './retired.js';

export const occurrenceFiltersSchema = z.strictObject({
  vehicle: text(60).optional(),
  train: trainNumber.optional(),
  kind: anyOf(kinds).optional(),
  type: text(60).optional(),
  state: anyOf(occurrenceStates).optional(),
  from: periodStart.optional(),
  to: validUntil.optional(),
  q: text(200).optional().describe('Words, a reference, a train or vehicle number, or a Mirel code.'),
  repeat: flagField.describe('Whether it is a repeat defect.'),
  owing: flagField.describe('Whether anything is still owed on it.'),
  owedBy: anyOf(owners).optional().describe('One or more roles, separated by commas, that still owe on it.'),
  retired: retiredField,
  limit: limitField,
  after: afterField(isTimeCursor),
});
export type OccurrenceFilters = z.output<typeof occurrenceFiltersSchema>;

/** Newest first. The reader matters to `q`, which finds nothing that they may not read. */
export class ListOccurrences extends Query<Page<WithRelations>> {
  constructor(
    readonly filters: OccurrenceFilters,
    readonly reader: Actor,
  ) {
    super();
  }
}

@QueryHandler(ListOccurrences)
export class ListOccurrencesHandler extends SnapshotHandler<ListOccurrences, Page<WithRelations>> {
  protected async answer(
    db: EntityManager,
    { filters, reader }: ListOccurrences,
  ): Promise<Page<WithRelations>> {
    const { q, limit } = filters;
    const all = await filtered(db, filters);
    const query = q ? await searching(db, all, await searchCondition(db, q, reader), limit) : all;
    const { placed, more } = await loadFirst(db, query, limit);
    const found = placed.map(({ occurrence }) => occurrence);
    return { items: await withRelations(db, found), next: more ? cursorOf(found.at(-1)!) : null };
  }
}

const inState: Record<OccurrenceState, string> = {
  open: "o.live AND o.stage = 'open' AND (o.deferred_until IS NULL OR o.deferred_until <= :now)",
  deferred: "o.live AND o.stage = 'open' AND o.deferred_until > :now",
  repaired: "o.live AND o.stage = 'repaired'",
  closed: "o.stage = 'closed'",
  withdrawn: "o.stage = 'withdrawn'",
};

async function filtered(db: EntityManager, filters: OccurrenceFilters): Promise<OccurrenceQuery> {
  const { vehicle, train, kind, type, state, from, to, repeat, owing, owedBy, after } = filters;
  const query = newestFirst(db).setParameters({ kind, type, from, to, now: new Date().toISOString() });
  if (vehicle) query.andWhere('o.vehicle = :vehicle', { vehicle: await findVehicle(db, vehicle, 'vehicle') });
  if (train) query.andWhere('o.train_key = :train', { train: trainKey(train) });
  if (kind) query.andWhere('o.kind = ANY (:kind)');
  if (type) query.andWhere('o.type = :type');
  if (state) query.andWhere(`(${state.map((one) => `(${inState[one]})`).join(' OR ')})`);
  if (from) query.andWhere('o.occurred_at >= :from');
  if (to) query.andWhere('o.occurred_at <= :to');
  if (repeat !== undefined) query.andWhere(`${repeatedBy('o')} IS ${repeat ? 'NOT NULL' : 'NULL'}`);
  if (owing !== undefined) {
    const owed = owners.map((owner) => `${owner}:open`);
    query.andWhere(`${owing ? '' : 'NOT '}(o.live AND o.duties && :owed)`, { owed });
  }
  if (owedBy)
    query.andWhere('o.live AND o.duties && :theirs', { theirs: owedBy.map((one) => `${one}:open`) });
  if (isWorkQueue(filters)) query.andWhere(`NOT ${onRetiredVehicle}`);
  return after ? olderThan(query, after) : query;
}

function isWorkQueue({ owedBy, state, vehicle, q, retired }: OccurrenceFilters): boolean {
  const isDepotWork =
    owedBy?.every((owner) => owner === 'depot') ??
    state?.every((one) => one === 'repaired' || one === 'deferred');
  return isDepotWork === true && !(vehicle ?? q ?? retired);
}
