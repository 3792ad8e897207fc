import type { EntityManager } from 'typeorm';
import type { OccurrenceQuery } from '../occurrences/load-occurrences.js';

/** A word counts as common if it stands in one of every so many recent occurrences. */
const commonOneIn = 20;

/**
 * The list's query, narrowed to what the search finds. PostgreSQL cannot tell how common a word's beginning
 * is, and a wrong guess reads the whole log. So the newest occurrences are tried first, which fills a page
 * of a common word; for a rarer one the query is left only the word index.
 */
export async function searching(
  db: EntityManager,
  list: OccurrenceQuery,
  [condition, parameters]: [string, Record<string, unknown>],
  limit: number,
): Promise<OccurrenceQuery> {
  const newest = list
    .clone()
    .addSelect([
      'o.words AS words',
      'o.vehicle AS vehicle',
      'o.recorded_by AS recorded_by',
      'o.occurred_at AS occurred_at',
    ])
    .limit(commonOneIn * (limit + 1));
  const found = await db
    .createQueryBuilder()
    .select('id')
    .from(`(${newest.getQuery()})`, 'o')
    .where(condition, { ...newest.getParameters(), ...parameters })
    .orderBy({ occurred_at: 'DESC', id: 'DESC' })
    .limit(limit + 1)
    .getRawMany<{ id: string }>();
  if (found.length > limit) return list.andWhere('o.id = ANY (:found)', { found: found.map(({ id }) => id) });
  // The same order, in a form that the index of times cannot give.
  return list
    .andWhere(condition, parameters)
    .orderBy({ "o.occurred_at + interval '0'": 'DESC', 'o.id': 'DESC' });
}
