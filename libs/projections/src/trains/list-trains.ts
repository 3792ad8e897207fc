import { QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { sameTrain } from '#rulebook/input/train-number';
import { type ActOf, handbackOutcomes } from '#rulebook/trains/acts';
import { type Clearance, verdicts } from '#rulebook/trains/clearance-schema';
import { keyOf, type RunState } from '#rulebook/trains/railway';
import { viewOfRun } from '#rulebook/trains/train-view';
import { QueryFor, SnapshotHandler } from '../fresh-reads.js';
import { afterField, anyOf, limitField, type Page, pageOf } from '../page.js';
import type { TrainStateNowRow } from '../read-models.js';
import { clearancesOf } from './clearances.js';
import { readRailway } from './folded-trains.js';

export const trainFiltersSchema = z.strictObject({
  verdict: anyOf(verdicts).optional(),
  limit: limitField,
  after: afterField((cursor) => /^\d_[tl]:[^\0]{1,80}$/u.test(cursor)),
});
export type TrainFilters = z.output<typeof trainFiltersSchema>;

export type ListedTrain = Clearance & {
  run: string;
  drivers: string[];
  lastActAt: string | null;
  over: boolean;
};

/** The trains with a driver, an alarm or an act in the last day, worst first. Light engines show while they have a driver. */
export class ListTrains extends QueryFor<TrainFilters, Page<ListedTrain>> {}

@QueryHandler(ListTrains)
export class ListTrainsHandler extends SnapshotHandler<ListTrains, Page<ListedTrain>> {
  protected async answer(
    db: EntityManager,
    { wanted: { verdict, limit, after = '' } }: ListTrains,
  ): Promise<Page<ListedTrain>> {
    const now = new Date().toISOString();
    const rows = await db.query<TrainStateNowRow[]>(
      'SELECT key, state FROM train_states_now WHERE listed_until > $1',
      [now],
    );
    const known = new Map(rows.map(({ key, state }) => [key, state]));
    const views = await readRailway(
      db,
      (railway) => rows.map(({ key }) => viewOfRun(railway, key, now)),
      known,
    );
    const { clearances } = await clearancesOf(db, views, now);
    const placeOf = (train: ListedTrain): string =>
      `${verdicts.indexOf(train.verdict)}_${train.run.replace(/(?<=^t:)\d+/, (digits) => digits.padStart(20, '0'))}`;
    const trains = views
      .map(({ drivers, activeAt }, index) => ({
        ...clearances[index]!,
        run: rows[index]!.key,
        drivers,
        lastActAt: activeAt,
        over:
          (JSON.parse(rows[index]!.state) as RunState).ended === true &&
          drivers.length + clearances[index]!.causes.length === 0,
      }))
      .filter(
        (train) =>
          (train.train !== null || train.drivers.length > 0) &&
          (verdict?.includes(train.verdict) ?? true) &&
          placeOf(train) > after,
      )
      .sort((one, other) => (placeOf(one) < placeOf(other) ? -1 : 1));
    return pageOf(trains, limit, placeOf);
  }
}

export const trainActSchema = z.object({
  type: z.enum(['takeover', 'handback', 'run-end']),
  at: z.iso.datetime(),
  driver: z.string().nullable(),
  vehicle: z.string().nullable(),
  outcome: z.enum(handbackOutcomes).nullable(),
  shiftId: z.guid().nullable(),
  act: z.int().nullable().describe('With `shiftId`, what withdraws a takeover or a hand-back.'),
  runEndId: z.guid().nullable(),
});
export type ListedAct = z.infer<typeof trainActSchema>;

/** The latest takeovers, hand-backs and run-ends that touched a train, newest first: those that can be withdrawn. */
export class ListTrainActs extends QueryFor<string, ListedAct[]> {}

@QueryHandler(ListTrainActs)
export class ListTrainActsHandler extends SnapshotHandler<ListTrainActs, ListedAct[]> {
  protected async answer(db: EntityManager, { wanted: train }: ListTrainActs): Promise<ListedAct[]> {
    const rows = await db.query<{ act: ActOf<'takeover' | 'handback' | 'run-end'> }[]>(
      `SELECT act FROM (SELECT place FROM train_states WHERE key = $1 ORDER BY place DESC LIMIT 100) latest JOIN train_acts USING (place)
       WHERE known_until IS NULL AND act ->> 'type' IN ('takeover', 'handback', 'run-end') ORDER BY place DESC LIMIT 20`,
      [keyOf.train(train)],
    );
    return rows.flatMap(({ act }): ListedAct | [] => {
      const { type, at, id } = act;
      if (act.type === 'run-end')
        return {
          type,
          at,
          driver: null,
          vehicle: null,
          outcome: null,
          shiftId: null,
          act: null,
          runEndId: id,
        };
      // A takeover for another train has only looked at this one.
      if (act.type === 'takeover' && !sameTrain(act.train ?? '', train)) return [];
      const outcome = act.type === 'handback' ? act.outcome : null;
      return {
        type,
        at,
        driver: act.driver,
        vehicle: act.vehicle,
        outcome,
        shiftId: act.shift,
        act: Number(id.split('.')[1]),
        runEndId: null,
      };
    });
  }
}
