import { Query, QueryHandler } from '@nestjs/cqrs';
import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { type Actor, hasRole } from '#rulebook/vocabulary/actor';
import { SnapshotHandler } from '../fresh-reads.js';
import { afterField, anyOf, isTimeCursor, limitField, type Page, pageOf } from '../page.js';
import { ShiftRow, shiftStates } from '../read-models.js';
import { longestShiftHours, shiftEnd } from './shift-end.js';

export const shiftSummarySchema = z.object({
  id: z.guid(),
  driver: z.string(),
  state: z.enum(shiftStates),
  abandonedBy: z
    .enum(['next-shift', 'clock', 'account'])
    .nullable()
    .describe(
      'The driver began another, 24 hours passed, or the account was disabled. Only the first ends its holdings.',
    ),
  startedAt: z.iso.datetime(),
  endedAt: z.iso.datetime().nullable(),
});
export type ShiftSummary = z.infer<typeof shiftSummarySchema>;

export type ShiftNow = ShiftRow & { state_now: ShiftRow['state']; ended_now: Date | null };

const stateNow = `CASE WHEN s.state = 'open' AND ${shiftEnd('s', ':now')} IS NOT NULL THEN 'abandoned' ELSE s.state END`;

/** A query on `shifts s` that gives `ShiftNow`s. */
export const shiftsNow = (db: EntityManager): SelectQueryBuilder<ShiftRow> =>
  db
    .createQueryBuilder(ShiftRow, 's')
    .select(['s.*', `${stateNow} AS state_now`, `${shiftEnd('s', ':now')} AS ended_now`])
    .setParameters({ now: new Date() });

export function shiftSummary({
  id,
  driver,
  state: stored,
  state_now: state,
  started_at,
  ended_now,
}: ShiftNow): ShiftSummary {
  const byItself =
    Number(ended_now) - Number(started_at) < longestShiftHours * 3_600_000 ? 'account' : 'clock';
  return {
    ...{ id, driver, state },
    abandonedBy: state !== 'abandoned' ? null : stored === 'abandoned' ? 'next-shift' : byItself,
    startedAt: started_at.toISOString(),
    endedAt: ended_now?.toISOString() ?? null,
  };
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
    const query = shiftsNow(db).orderBy({ 's.started_at': 'DESC', 's.id': 'DESC' });
    if (driver === 'me' || !readsEveryShift(reader)) query.andWhere('s.driver = :me', { me: reader.id });
    if (driver && driver !== 'me') query.andWhere('s.driver = :driver', { driver });
    if (state) query.andWhere(`${stateNow} = ANY (:state)`, { state });
    if (after) {
      const [time, id] = after.split('_');
      query.andWhere('(s.started_at, s.id) < (:time, :id)', { time, id });
    }
    const rows = await query.limit(limit + 1).getRawMany<ShiftNow>();
    return pageOf(rows.map(shiftSummary), limit, ({ startedAt, id }) => `${startedAt}_${id}`);
  }
}
