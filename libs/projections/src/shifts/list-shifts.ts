import { Query, QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { type Actor, hasRole } from '#rulebook/vocabulary/actor';
import { SnapshotHandler } from '../fresh-reads.js';
import { afterField, anyOf, isTimeCursor, limitField, type Page, pageOf } from '../page.js';
import { ShiftRow, shiftStates } from '../read-models.js';

export const shiftSummarySchema = z.object({
  id: z.guid(),
  driver: z.string(),
  state: z.enum(shiftStates).describe('`abandoned`: the driver began another without signing off.'),
  startedAt: z.iso.datetime(),
  endedAt: z.iso.datetime().nullable(),
});
export type ShiftSummary = z.infer<typeof shiftSummarySchema>;

export function shiftSummary({ id, driver, state, started_at, ended_at }: ShiftRow): ShiftSummary {
  return { id, driver, state, startedAt: started_at.toISOString(), endedAt: ended_at?.toISOString() ?? null };
}

export const readsEveryShift = (reader: Actor): boolean => hasRole(reader, 'depot', 'investigator');

export const shiftFiltersSchema = z.strictObject({
  state: anyOf(shiftStates).optional(),
  driver: text(60).optional().describe('An account’s id, or `me`.'),
  limit: limitField,
  after: afterField(isTimeCursor),
});
export type ShiftFilters = z.output<typeof shiftFiltersSchema>;

/** Newest first. A driver sees only their own. */
export class ListShifts extends Query<Page<ShiftSummary>> {
  constructor(
    readonly filters: ShiftFilters,
    readonly reader: Actor,
  ) {
    super();
  }
}

@QueryHandler(ListShifts)
export class ListShiftsHandler extends SnapshotHandler<ListShifts, Page<ShiftSummary>> {
  protected async answer(
    db: EntityManager,
    { filters: { state, driver, limit, after }, reader }: ListShifts,
  ): Promise<Page<ShiftSummary>> {
    const query = db.createQueryBuilder(ShiftRow, 's').orderBy({ 's.started_at': 'DESC', 's.id': 'DESC' });
    if (driver === 'me' || !readsEveryShift(reader)) query.andWhere('s.driver = :me', { me: reader.id });
    if (driver && driver !== 'me') query.andWhere('s.driver = :driver', { driver });
    if (state) query.andWhere('s.state = ANY (:state)', { state });
    if (after) {
      const [time, id] = after.split('_');
      query.andWhere('(s.started_at, s.id) < (:time, :id)', { time, id });
    }
    const rows = await query.limit(limit + 1).getMany();
    return pageOf(rows.map(shiftSummary), limit, ({ startedAt, id }) => `${startedAt}_${id}`);
  }
}
