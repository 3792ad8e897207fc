import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { PlacedOccurrence } from '#logbook/vehicle/status';
import { mostPageBytes } from '../page.js';
import { OccurrenceRow } from '../read-models.js';
import { endOfShift } from '../shifts/shift-end.js';
import { settled, settlementsOf } from './settlements.js';

/** The occurrences that meet a condition on `occurrences o`, newest first, each with its shift's end. */
export async function loadOccurrences(
  db: EntityManager,
  condition: string,
  values: unknown[],
): Promise<PlacedOccurrence[]> {
  const rows = await db.query<
    { state: Occurrence; shift_id: string | null; ended_at: Date | null; settlements: string | null }[]
  >(
    `SELECT (SELECT state FROM occurrence_states WHERE id = o.id), ${settlementsOf('o.id')} AS settlements,
       shift_id, ${endOfShift('o.shift_id', `$${values.length + 1}`)} AS ended_at
     FROM occurrences o WHERE ${condition} ORDER BY occurred_at DESC, id DESC`,
    [...values, new Date()],
  );
  return rows.map(({ state, settlements, shift_id, ended_at }) => ({
    occurrence: settled(state, settlements),
    shift: shift_id === null ? null : { endedAt: ended_at?.toISOString() ?? null },
  }));
}

export const loadByIds = (db: EntityManager, ids: string[]): Promise<PlacedOccurrence[]> =>
  loadOccurrences(db, 'id = ANY ($1)', [ids]);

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

/** Up to `count` of the query's occurrences, and fewer if they fill `mostBytes`. `more`: it has others too. */
export async function loadFirst(
  db: EntityManager,
  query: OccurrenceQuery,
  count: number,
  mostBytes = mostPageBytes,
): Promise<{ placed: PlacedOccurrence[]; more: boolean }> {
  const rows = await query.limit(count + 1).getRawMany<{ id: string }>();
  const placed = await loadOccurrences(
    db,
    `id = ANY (ARRAY(
       SELECT id FROM (
         SELECT id, sum(bytes) OVER (ORDER BY place) - bytes AS filled
         FROM unnest($1::uuid[]) WITH ORDINALITY AS wanted (id, place),
           LATERAL (SELECT octet_length(state::text) AS bytes FROM occurrence_states WHERE id = wanted.id LIMIT 1) size
       ) page WHERE filled < $2))`,
    [rows.slice(0, count).map(({ id }) => id), mostBytes],
  );
  return { placed, more: placed.length < rows.length };
}
