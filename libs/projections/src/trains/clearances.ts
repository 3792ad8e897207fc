import type { EntityManager } from 'typeorm';
import type { VehicleStatus } from '#logbook/vehicle/status';
import { type ActOf, orderAfter, orderOf } from '#rulebook/trains/acts';
import { numberNow } from '#rulebook/trains/apply-renumbering';
import { clearance } from '#rulebook/trains/clearance';
import type { Clearance } from '#rulebook/trains/clearance-schema';
import type { Railway } from '#rulebook/trains/railway';
import { distinct } from '#rulebook/trains/runs';
import { saysAnything, trainEntryOf } from '#rulebook/trains/train-entry';
import { entriesIn, type TrainView, viewOfDriver } from '#rulebook/trains/train-view';
import { earlierTimeOf, type Moment } from '../vehicles/replay.js';
import { loadStanding } from '../vehicles/statuses.js';
import { changesBackTo, foldedIn } from './folded-trains.js';
import { type ActChange, endOfTime, type FoldedTrains, Refold } from './refold.js';

/** The clearance of each of these trains, as they stand. */
export async function clearancesOf(
  db: EntityManager,
  views: TrainView[],
  now: string,
  takenOverAt?: string,
): Promise<{ clearances: Clearance[]; statuses: VehicleStatus[] }> {
  const numbers = distinct(views.flatMap(({ vehicles }) => vehicles.map(({ number }) => number)));
  const { statuses, occurrences } = await loadStanding(db, numbers, now, {
    alsoIds: distinct(views.flatMap(entriesIn)),
    takenOverAt,
  });
  const entries = occurrences.map(trainEntryOf).filter(saysAnything);
  return { statuses, clearances: views.map((view) => clearance({ view, statuses, entries, now })) };
}

/** The driver's train with this takeover folded in. If they have left the vehicle since, the train as they took it over. */
export async function viewAfter(
  folded: FoldedTrains,
  act: ActOf<'takeover'>,
  now: string,
): Promise<TrainView> {
  const refold = new Refold(folded);
  const place = orderOf(act);
  await refold.apply([{ place, act, isNew: true }]);
  const look = (railway: Railway): TrainView => viewOfDriver(railway, act.driver, act.shift, now);
  const latest = await refold.read(endOfTime, look);
  const vehicle = await refold.read(endOfTime, (railway) => numberNow(railway, act.vehicle));
  return latest.vehicles.some(({ number }) => number === vehicle) ? latest : refold.read(`${place}~`, look);
}

/** Looks at the railway as it was at a moment, by the acts that were known at another. */
export async function railwayAt<T>(
  folded: FoldedTrains,
  at: string,
  backToKnown: ActChange[],
  look: (railway: Railway) => T,
): Promise<T> {
  const refold = new Refold(folded, orderAfter(at));
  await refold.apply(backToKnown);
  return refold.read(orderAfter(at), look);
}

/** The same in the read models. No act is known before it has happened. */
export async function replayRailway<T>(
  db: EntityManager,
  moment: Moment,
  look: (railway: Railway, at: string) => T,
): Promise<T> {
  const upTo = earlierTimeOf(moment);
  const backToKnown = moment.knownAt ? await changesBackTo(db, upTo, moment.knownAt) : [];
  return railwayAt(foldedIn(db), upTo, backToKnown, (railway) => look(railway, upTo));
}
