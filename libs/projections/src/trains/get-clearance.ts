import { QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import { Logbook } from '#logbook/logbook';
import type { OccurrenceEvent } from '#logbook/occurrence/events';
import { occurrences } from '#logbook/occurrence/evolve';
import { anotherDriversShift, shifts } from '#logbook/shift/shift';
import type { VehicleStatus } from '#logbook/vehicle/status';
import { clearance } from '#rulebook/trains/clearance';
import type { Clearance } from '#rulebook/trains/clearance-schema';
import { distinct } from '#rulebook/trains/runs';
import { settleableIn, withSettlements } from '#rulebook/trains/settlement';
import { trainEntryOf } from '#rulebook/trains/train-entry';
import { entriesIn, viewOfDriver, viewOfTrain } from '#rulebook/trains/train-view';
import { type Actor, hasRole } from '#rulebook/vocabulary/actor';
import { queryPrepared } from '../connection.js';
import { FreshReads, QueryFor, SnapshotHandler } from '../fresh-reads.js';
import { type ShiftRow } from '../read-models.js';
import { type Moment, occurrenceAt } from '../vehicles/replay.js';
import { statusAt } from '../vehicles/status-at.js';
import { clearancesOf, replayRailway } from './clearances.js';
import { readRailway } from './folded-trains.js';

/** For the consist that the shift's driver holds. */
export class GetShiftClearance extends QueryFor<{ id: string; reader: Actor }, Clearance> {}

@QueryHandler(GetShiftClearance)
export class GetShiftClearanceHandler extends SnapshotHandler<GetShiftClearance, Clearance> {
  protected async answer(
    db: EntityManager,
    { wanted: { id, reader } }: GetShiftClearance,
  ): Promise<Clearance> {
    const [shift] = await queryPrepared<Pick<ShiftRow, 'driver'> & { key: string; state: string | null }>(
      db,
      'shift-driver',
      `SELECT driver, 'd:' || driver AS key, (SELECT state FROM train_states_now WHERE key = 'd:' || driver) FROM shifts WHERE id = $1`,
      [id],
    );
    if (!shift) throw shifts.missing(id);
    if (shift.driver !== reader.id && !hasRole(reader, 'dispatcher', 'depot', 'investigator'))
      throw anotherDriversShift;
    const now = new Date().toISOString();
    const view = await readRailway(
      db,
      (railway) => viewOfDriver(railway, shift.driver, id, now),
      new Map([[shift.key, shift.state ?? '']]),
    );
    return (await clearancesOf(db, [view], now)).clearances[0]!;
  }
}

export class GetTrainClearance extends QueryFor<Moment & { train: string }, Clearance> {}

@QueryHandler(GetTrainClearance)
export class GetTrainClearanceHandler {
  constructor(
    private readonly reads: FreshReads,
    private readonly logbook: Logbook,
  ) {}

  async execute({ wanted: { train, ...moment } }: GetTrainClearance): Promise<Clearance> {
    if (moment.at ?? moment.knownAt) return this.replay(train, moment);
    return this.reads.read(async (db) => {
      const now = new Date().toISOString();
      const view = await readRailway(db, (railway) => viewOfTrain(railway, train, now));
      return (await clearancesOf(db, [view], now)).clearances[0]!;
    });
  }

  /** The store is read outside the snapshot, which PostgreSQL ends if it stands idle. */
  private async replay(train: string, moment: Moment): Promise<Clearance> {
    const now = (moment.at ?? moment.knownAt)!;
    const view = await this.reads.read((db) =>
      replayRailway(db, moment, (railway, at) => viewOfTrain(railway, train, at)),
    );
    const statuses: VehicleStatus[] = [];
    for (const { number } of view.vehicles)
      statuses.push(await statusAt(this.reads, this.logbook, number, moment));
    const ids = distinct([
      ...entriesIn(view),
      ...statuses.flatMap(({ obligations }) => obligations.map(({ occurrenceId }) => occurrenceId)),
    ]);
    const states = await Promise.all(
      ids.map(async (id) =>
        occurrenceAt(await this.logbook.history<OccurrenceEvent>(occurrences, id), moment),
      ),
    );
    const found = states.flatMap((state) => state ?? []);
    const entries = found.some((state) => settleableIn(state).length > 0)
      ? await this.reads.read((db) =>
          replayRailway(db, moment, (railway) =>
            found.map((state) => withSettlements(state, railway.entry(state.id))),
          ),
        )
      : found;
    return clearance({ view, statuses, entries: entries.map(trainEntryOf), now });
  }
}
