import type { DataSource } from 'typeorm';
import type { EventStore } from '#event-store/event-store';
import { Lookups } from '#logbook/lookups';
import type { LossWatch } from '#logbook/loss/loss-watch';
import { obligationViews } from '#logbook/occurrence/obligation-view';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { VehicleStatus } from '#logbook/vehicle/status';
import { type ActOf, orderOf } from '#rulebook/trains/acts';
import { mayHandBack } from '#rulebook/trains/apply-act';
import { numberNow } from '#rulebook/trains/apply-renumbering';
import type { Railway } from '#rulebook/trains/railway';
import { isOwed } from '#rulebook/vocabulary/obligations';
import type { FreshReads } from './fresh-reads.js';
import { loadOccurrences } from './occurrences/load-occurrences.js';
import type { Projector } from './projector/projector.js';
import { ShiftRow } from './read-models.js';
import { clearancesOf, viewAfter } from './trains/clearances.js';
import { foldedIn } from './trains/folded-trains.js';
import { freesTrain } from './trains/frees-train.js';
import { Refold } from './trains/refold.js';
import { findVehicle, fullNumberOf, vehiclesMatching } from './vehicles/find-vehicle.js';
import { numberAt } from './vehicles/renumberings.js';
import { statusesOf } from './vehicles/statuses.js';

const settleMs = 1000;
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
    return number && !another ? number : this.reads.read((db) => fullNumberOf(db, typed, field));
  }

  currentNumber(typed: string, field: string): Promise<string> {
    return this.reads.read((db) => findVehicle(db, typed, field));
  }

  numberInAct(typed: string, field: string, at?: string): Promise<string> {
    return this.reads.read(async (db) => {
      const number = await fullNumberOf(db, typed, field);
      return at ? numberAt(db, number, at) : number;
    });
  }

  freesTrain(before: Occurrence, after: Occurrence, now: string): Promise<boolean> {
    return this.reads.read((db) => freesTrain(foldedIn(db), before, after, now));
  }

  status(vehicle: string, now: string): Promise<VehicleStatus> {
    return this.reads.read(async (db) => (await statusesOf(db, [vehicle], now))[0]!);
  }

  afterTakeover(act: ActOf<'takeover'>, now: string): ReturnType<Lookups['afterTakeover']> {
    return this.reads.read(async (db) => {
      const { statuses, clearances } = await clearancesOf(
        db,
        [await viewAfter(foldedIn(db), act, now)],
        now,
        act.at,
      );
      const status =
        statuses.find(({ number }) => number === act.vehicle) ??
        (await statusesOf(db, [act.vehicle], now))[0]!;
      return { status, clearance: clearances[0]! };
    });
  }

  beforeHandback(act: ActOf<'handback'>): ReturnType<Lookups['beforeHandback']> {
    const look = (railway: Railway): { train: string | null } | null =>
      mayHandBack(railway, { ...act, vehicle: numberNow(railway, act.vehicle) })
        ? { train: railway.run(railway.driver(act.driver).run!).train }
        : null;
    return this.reads.read((db) => new Refold(foldedIn(db), orderOf(act)).read(orderOf(act), look));
  }

  shiftStanding(id: string, now: string): ReturnType<Lookups['shiftStanding']> {
    return this.reads.read(async (db) => ({
      abandonedAt:
        (await db.findOneBy(ShiftRow, { id, state: 'abandoned' }))?.ended_at?.toISOString() ?? null,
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
