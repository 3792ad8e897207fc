import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { PlacedOccurrence } from '#logbook/vehicle/status';
import { OccurrenceRow } from '../read-models.js';
import { loadByIds } from './load-occurrences.js';

export type OccurrenceQuery = SelectQueryBuilder<OccurrenceRow>;

export const cursorOf = ({ occurredAt, id }: Occurrence): string => `${occurredAt}_${id}`;

/** A query on `occurrences o`, to which a list adds its filters. */
export function newestFirst(db: EntityManager): OccurrenceQuery {
  return db
    .createQueryBuilder(OccurrenceRow, 'o')
    .select('o.id', 'id')
    .orderBy({ 'o.occurred_at': 'DESC', 'o.id': 'DESC' });
}

export function olderThan(
  query: OccurrenceQuery,
  cursor: string,
  comparison: '<' | '<=' = '<',
): OccurrenceQuery {
  const [cursorTime, cursorId] = cursor.split('_');
  return query.andWhere(`(o.occurred_at, o.id) ${comparison} (:cursorTime, :cursorId)`, {
    cursorTime,
    cursorId,
  });
}

export async function loadFirst(
  db: EntityManager,
  query: OccurrenceQuery,
  count: number,
): Promise<PlacedOccurrence[]> {
  const rows = await query.limit(count).getRawMany<{ id: string }>();
  return loadByIds(
    db,
    rows.map(({ id }) => id),
  );
}
