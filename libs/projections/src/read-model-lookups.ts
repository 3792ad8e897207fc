import type { DataSource, EntityManager } from 'typeorm';
import type { EventStore } from '#event-store/event-store';
import { Lookups } from '#logbook/lookups';
import type { LossWatch } from '#logbook/loss/loss-watch';
import { obligationViews } from '#logbook/occurrence/obligation-view';
import { openObligation } from '#logbook/occurrence/state';
import { holdOnTrain, type TrainLimit } from '#logbook/occurrence/train-limits';
import { budapestDay, minutesAfter } from '#rulebook/input/time';
import { trainKey } from '#rulebook/input/train-number';
import { isOwed } from '#rulebook/vocabulary/obligations';
import type { FreshReads } from './fresh-reads.js';
import { loadOccurrences } from './occurrences/load-occurrences.js';
import type { Projector } from './projector/projector.js';
import { ShiftRow } from './read-models.js';
import { findVehicle, vehiclesMatching } from './vehicles/find-vehicle.js';
import { statusesOf } from './vehicles/statuses.js';

const settleMs = 1000;
/** A night train's run goes on past midnight. */
const overnightMinutes = 6 * 60;

export class ReadModelLookups extends Lookups {
  constructor(
    private readonly dataSource: DataSource,
    private readonly store: EventStore,
    private readonly projector: Projector,
    private readonly reads: FreshReads,
    private readonly lossWatch: LossWatch,
  ) {
    super();
  }

  /** One match is taken without waiting for the projector, so that recording goes on while it is stopped. */
  async vehicleNumber(typed: string, field: string): Promise<string> {
    const [number, another] = await vehiclesMatching(this.dataSource.manager, typed, field, { fresh: false });
    return number && !another ? number : this.reads.read((db) => findVehicle(db, typed, field));
  }

  standing(vehicle: string, train: string | undefined, now: string): ReturnType<Lookups['standing']> {
    return this.reads.read(async (db) => ({
      status: (await statusesOf(db, [vehicle], now))[0]!,
      trainLimits: train === undefined ? [] : await holdsOn(db, train, now),
    }));
  }

  shiftStanding(id: string, now: string): ReturnType<Lookups['shiftStanding']> {
    return this.reads.read(async (db) => ({
      abandoned: await db.existsBy(ShiftRow, { id, state: 'abandoned' }),
      owed: (await loadOccurrences(db, 'shift_id = $1 AND live', [id]))
        .flatMap(({ occurrence, shift }) => obligationViews(occurrence, shift, now))
        .filter(isOwed),
    }));
  }

  async hasLostEvents(): Promise<boolean> {
    return (await this.lossWatch.losses()).length > 0;
  }

  async settle(): Promise<void> {
    const head = await this.store.head().catch(() => null);
    if (head !== null) await this.projector.reach(head, Date.now() + settleMs);
  }
}

/** What limits today's run of the train. An alarm holds it until the ready report, whatever the day. */
async function holdsOn(db: EntityManager, train: string, now: string): Promise<TrainLimit[]> {
  const placed = await loadOccurrences(
    db,
    "train_key = $1 AND (occurred_at >= $2 OR (live AND kind = 'hot-box-alarm'))",
    [trainKey(train), minutesAfter(now, -25 * 60)],
  );
  return placed
    .map(({ occurrence }) => occurrence)
    .filter(
      (occurrence) =>
        budapestDay(occurrence.occurredAt) === budapestDay(now) ||
        occurrence.occurredAt >= minutesAfter(now, -overnightMinutes) ||
        openObligation(occurrence, 'ready-report'),
    )
    .flatMap(holdOnTrain);
}
