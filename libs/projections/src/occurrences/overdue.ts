import type { EntityManager } from 'typeorm';
import { endOfShift } from '../shifts/shift-end.js';

/** How many obligations of the row `occurrences o` are overdue at the time in this parameter. */
export const overdueCount = (now: string): string => `(
  (SELECT count(*) FROM unnest(o.due_times) AS due WHERE due <= ${now})
  + CASE WHEN o.due_at_sign_off > 0 AND ${endOfShift('o.shift_id', now)} <= ${now}
    THEN o.due_at_sign_off ELSE 0 END)`;

export async function countOverdue(db: EntityManager, now: string): Promise<number> {
  const [row] = await db.query<{ count: number | null }[]>(
    `SELECT sum(${overdueCount('$1')})::int AS count FROM occurrences o WHERE live`,
    [now],
  );
  return row?.count ?? 0;
}
