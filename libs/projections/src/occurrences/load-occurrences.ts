import type { EntityManager } from 'typeorm';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { PlacedOccurrence } from '#logbook/vehicle/status';

/** The occurrences that meet a condition on `occurrences o`, newest first, each with its shift's end. */
export async function loadOccurrences(
  db: EntityManager,
  condition: string,
  values: unknown[],
): Promise<PlacedOccurrence[]> {
  const rows = await db.query<{ state: Occurrence; shift_id: string | null; ended_at: Date | null }[]>(
    `SELECT (SELECT state FROM occurrence_states WHERE id = o.id),
       shift_id, (SELECT ended_at FROM shifts WHERE id = o.shift_id)
     FROM occurrences o WHERE ${condition} ORDER BY occurred_at DESC, id DESC`,
    values,
  );
  return rows.map(({ state, shift_id, ended_at }) => ({
    occurrence: state,
    shift: shift_id === null ? null : { endedAt: ended_at?.toISOString() ?? null },
  }));
}

export const loadByIds = (db: EntityManager, ids: string[]): Promise<PlacedOccurrence[]> =>
  loadOccurrences(db, 'id = ANY ($1)', [ids]);
