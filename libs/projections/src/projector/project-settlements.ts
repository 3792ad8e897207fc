import type { EntityManager } from 'typeorm';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { owesAnything } from '#logbook/occurrence/state';
import { settled, settlementsOf } from '../occurrences/settlements.js';
import { OccurrenceRow } from '../read-models.js';
import type { Placement } from '../shifts/placement.js';
import { saveRows } from './batch.js';
import { occurrenceRow } from './occurrence-row.js';

/** The takeover or entry that made a settlement hold may have arrived at any time, so a replay always looks at such an entry. */
const farFuture = '9999-01-01T00:00:00.000Z';

/** Makes anew the rows of occurrences whose duties later entries settle, or no longer do. */
export async function projectSettlements(db: EntityManager, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const found = await db.query<
    (Placement & { state: Occurrence; vehicle: string | null; settlements: string | null })[]
  >(
    `SELECT state, shift_id, late, vehicle, ${settlementsOf('id')} AS settlements
     FROM occurrences JOIN occurrence_states USING (id) WHERE id = ANY ($1)`,
    [ids],
  );
  const rows = found
    .filter(({ state, settlements }) => settlements !== null && owesAnything(state))
    .map(({ state, vehicle, settlements, ...placed }) => {
      const row = occurrenceRow(settled(state, settlements), placed, state.recordedAt, vehicle ?? undefined);
      return row.live ? row : { ...row, live_until: farFuture };
    });
  await saveRows(db, OccurrenceRow, rows);
}
