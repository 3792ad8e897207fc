import { Query, QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import type { PlacedOccurrence, VehicleStatus } from '#logbook/vehicle/status';
import { SnapshotHandler } from '../fresh-reads.js';
import { loadByIds, loadFirst, newestFirst } from '../occurrences/load-occurrences.js';
import { type WithRelations, withRelations } from '../occurrences/relations.js';
import { findVehicle } from './find-vehicle.js';
import { statusesOf } from './statuses.js';

export interface Period {
  from?: string;
  to?: string;
}

export interface VehicleLog {
  status: VehicleStatus;
  /** Oldest first. */
  entries: WithRelations[];
  /** Those from outside the period that still bind the vehicle, or on which something is owed. */
  outside: WithRelations[];
}

const mostLogBytes = 24 << 20;

/** A vehicle's status and entries from one snapshot. Null past `most` entries, or more text than memory holds. */
export class GetOperatingLog extends Query<VehicleLog | null> {
  constructor(
    readonly number: string,
    readonly period: Period,
    readonly most: number,
  ) {
    super();
  }
}

@QueryHandler(GetOperatingLog)
export class GetOperatingLogHandler extends SnapshotHandler<GetOperatingLog, VehicleLog | null> {
  protected async answer(
    db: EntityManager,
    { number, period: { from, to }, most }: GetOperatingLog,
  ): Promise<VehicleLog | null> {
    const vehicle = await findVehicle(db, number, 'number');
    const query = newestFirst(db).where('o.vehicle = :vehicle', { vehicle });
    if (from) query.andWhere('o.occurred_at >= :from', { from });
    if (to) query.andWhere('o.occurred_at <= :to', { to });
    if (await query.clone().offset(most).limit(1).getRawOne()) return null;

    const { placed: entries, more } = await loadFirst(db, query, most, mostLogBytes);
    if (more) return null;
    const status = (await statusesOf(db, [vehicle], new Date().toISOString()))[0]!;
    const live = new Set([
      ...status.occurrences.map(({ id }) => id),
      ...status.obligations.map(({ occurrenceId }) => occurrenceId),
    ]);
    for (const { occurrence } of entries) live.delete(occurrence.id);
    const oldestFirst = (placed: PlacedOccurrence[]): Promise<WithRelations[]> =>
      withRelations(db, placed.map(({ occurrence }) => occurrence).reverse());
    return {
      status,
      entries: await oldestFirst(entries),
      outside: await oldestFirst(await loadByIds(db, [...live])),
    };
  }
}
