import type { EntityManager } from 'typeorm';
import type { ShiftEnd } from '#logbook/occurrence/obligation-view';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { binds, statusMayAddTo } from '#logbook/occurrence/state';
import { distinct } from '#rulebook/trains/runs';
import { statusRulesOn } from '#rulebook/vehicle-status';
import type { AppliedRule } from '#rulebook/vocabulary/assessment';
import { queryPrepared } from '../connection.js';
import { driverOf, shiftOfEntry } from '../shifts/placement.js';
import { shiftEnd } from '../shifts/shift-end.js';
import { currentNumberOf } from '../vehicles/renumberings.js';
import { loadStanding } from '../vehicles/statuses.js';
import { faultOf, repeatedBy } from './repeats.js';
import { settled, settlementsOf } from './settlements.js';

/** What other streams say of an occurrence. */
export interface Relations {
  shiftId: string | null;
  shift: ShiftEnd | null;
  late: boolean;
  repeatOf: string | null;
  replacedBy: string[];
  /** What the vehicle's status adds to its own rules. */
  statusRules: AppliedRule[];
  permitStands: boolean;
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
    statusRules: [],
    permitStands: false,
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
    named: occurrence.vehicle,
    fault: faultOf(occurrence),
  }));
  const now = new Date().toISOString();
  const rows = await queryPrepared<
    Pick<Relations, 'shiftId' | 'late' | 'repeatOf' | 'replacedBy'> & {
      endedAt: Date | null;
      settlements: string | null;
    }
  >(
    db,
    'relations',
    `SELECT coalesce(shift.id, entry.shift_id) AS "shiftId", ${shiftEnd('shift', '$2')} AS "endedAt",
       coalesce(placed.late, shift.ended_at IS NOT NULL) AS late, ${repeatedBy('entry')} AS "repeatOf",
       ARRAY(SELECT id::text FROM occurrences WHERE replaces = entry.id AND stage <> 'withdrawn' ORDER BY recorded_at) AS "replacedBy",
       ${settlementsOf('entry.id')} AS settlements
     FROM (
       SELECT *, ${currentNumberOf('named')} AS vehicle, 9223372036854775807 AS position FROM json_to_recordset($1)
         AS given (place int, id uuid, shift_id uuid, driver text, occurred_at timestamptz, named text, fault text)
     ) entry
     LEFT JOIN LATERAL (SELECT shift_id, late FROM occurrences WHERE id = entry.id LIMIT 1) placed ON true
     LEFT JOIN LATERAL (
       SELECT * FROM shifts WHERE id = CASE WHEN placed.late IS NULL THEN ${shiftOfEntry} ELSE placed.shift_id END LIMIT 1
     ) shift ON true
     ORDER BY place`,
    [JSON.stringify(entries), now],
  );
  const newer = occurrences.filter((one) => statusMayAddTo(one) || (one.movePermit && binds(one)));
  const numbers = distinct(newer.map(({ vehicle }) => vehicle!));
  const statuses = newer.length > 0 ? (await loadStanding(db, numbers, now, { newer })).statuses : [];
  const causes = statuses.flatMap((status) => status.causes);
  const permitted = statuses.flatMap(({ movePermits }) =>
    movePermits.map(({ occurrenceId }) => occurrenceId),
  );
  return rows.map(({ endedAt, settlements, ...row }, place) => ({
    ...row,
    statusRules: statusRulesOn(occurrences[place]!.id, causes),
    permitStands: permitted.includes(occurrences[place]!.id),
    occurrence: settled(occurrences[place]!, settlements),
    shift: row.shiftId === null ? null : { endedAt: endedAt?.toISOString() ?? null },
  }));
}
