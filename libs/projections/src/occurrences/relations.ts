import type { EntityManager } from 'typeorm';
import type { ShiftEnd } from '#logbook/occurrence/obligation-view';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { queryPrepared } from '../connection.js';
import { driverOf, shiftOfEntry } from '../shifts/placement.js';
import { faultOf, repeatedBy } from './repeats.js';

/** What other streams say of an occurrence. */
export interface Relations {
  shiftId: string | null;
  shift: ShiftEnd | null;
  late: boolean;
  repeatOf: string | null;
  replacedBy: string[];
}

export interface WithRelations extends Relations {
  occurrence: Occurrence;
}

/** All that can be said without the read models. */
export function withoutRelations(occurrence: Occurrence): WithRelations {
  const { shiftId } = occurrence;
  return {
    occurrence,
    shiftId,
    shift: shiftId ? { endedAt: null } : null,
    late: false,
    repeatOf: null,
    replacedBy: [],
  };
}

/** An occurrence that is not projected yet is placed as the projector will place it. */
export async function withRelations(db: EntityManager, occurrences: Occurrence[]): Promise<WithRelations[]> {
  if (occurrences.length === 0) return [];
  const entries = occurrences.map((occurrence, place) => ({
    place,
    id: occurrence.id,
    shift_id: occurrence.shiftId,
    driver: driverOf(occurrence),
    occurred_at: occurrence.occurredAt,
    vehicle: occurrence.vehicle,
    fault: faultOf(occurrence),
  }));
  const rows = await queryPrepared<Omit<Relations, 'shift'> & { endedAt: Date | null }>(
    db,
    'relations',
    `SELECT coalesce(shift.id, entry.shift_id) AS "shiftId", shift.ended_at AS "endedAt",
       coalesce(placed.late, shift.ended_at IS NOT NULL) AS late, ${repeatedBy('entry')} AS "repeatOf",
       ARRAY(SELECT id::text FROM occurrences WHERE replaces = entry.id AND stage <> 'withdrawn' ORDER BY recorded_at) AS "replacedBy"
     FROM (
       SELECT *, 9223372036854775807 AS position FROM json_to_recordset($1)
         AS given (place int, id uuid, shift_id uuid, driver text, occurred_at timestamptz, vehicle text, fault text)
     ) entry
     LEFT JOIN LATERAL (SELECT shift_id, late FROM occurrences WHERE id = entry.id LIMIT 1) placed ON true
     LEFT JOIN LATERAL (
       SELECT * FROM shifts WHERE id = CASE WHEN placed.late IS NULL THEN ${shiftOfEntry} ELSE placed.shift_id END LIMIT 1
     ) shift ON true
     ORDER BY place`,
    [JSON.stringify(entries)],
  );
  return rows.map(({ endedAt, ...row }, place) => ({
    ...row,
    occurrence: occurrences[place]!,
    shift: row.shiftId === null ? null : { endedAt: endedAt?.toISOString() ?? null },
  }));
}
