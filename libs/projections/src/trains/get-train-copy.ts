import { QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { vehicleStatusSchema } from '#logbook/vehicle/status';
import { text } from '#rulebook/input/text';
import { trainNumber } from '#rulebook/input/train-number';
import { keyOf, keysReferredBy, type RunState, type State } from '#rulebook/trains/railway';
import { distinct } from '#rulebook/trains/runs';
import { depotItem, saysAnything, trainEntryOf, trainEntrySchema } from '#rulebook/trains/train-entry';
import { obligationCodes, obligationTerms } from '#rulebook/vocabulary/obligations';
import { QueryFor, SnapshotHandler } from '../fresh-reads.js';
import { loadOccurrences } from '../occurrences/load-occurrences.js';
import { flagField } from '../page.js';
import type { TrainStateNowRow } from '../read-models.js';
import { findVehicle } from '../vehicles/find-vehicle.js';
import { loadStanding } from '../vehicles/statuses.js';
import { statesNow } from './folded-trains.js';

export const copyFiltersSchema = z.strictObject({
  vehicles: text(1300)
    .optional()
    .describe('Numbers, separated by commas, that the driver may be about to take over.'),
  train: trainNumber.optional(),
  whole: flagField.describe('Every train and vehicle that anything binds, without `statuses`.'),
});
export type CopyFilters = z.output<typeof copyFiltersSchema>;

export const trainCopySchema = z
  .object({
    asOf: z.iso.datetime(),
    states: z
      .record(z.string(), z.string())
      .describe('Opaque: for the rulebook of the app that this server serves.'),
    entries: z.array(trainEntrySchema),
    vehicles: z.array(z.string()).describe('Those all of whose entries are here.'),
    statuses: z.array(vehicleStatusSchema),
  })
  .meta({ id: 'TrainCopy' });
export type TrainCopyAnswer = z.infer<typeof trainCopySchema>;

/** Far enough for any takeover of what was asked for: the driver, the run, its vehicles, their other runs. */
const depth = 4;
const mostVehiclesAsked = 21;

/** What a phone needs to work out the driver's clearance for itself. */
export class GetTrainCopy extends QueryFor<CopyFilters & { driver: string }, TrainCopyAnswer> {}

@QueryHandler(GetTrainCopy)
export class GetTrainCopyHandler extends SnapshotHandler<GetTrainCopy, TrainCopyAnswer> {
  protected async answer(
    db: EntityManager,
    { wanted: { driver, vehicles, train, whole } }: GetTrainCopy,
  ): Promise<TrainCopyAnswer> {
    const asOf = new Date().toISOString();
    const seeds = [keyOf.driver(driver), ...(train ? [keyOf.train(train)] : [])];
    for (const typed of vehicles?.split(',').slice(0, mostVehiclesAsked) ?? [])
      seeds.push(keyOf.vehicle(await findVehicle(db, typed, 'vehicles')));
    const states = await reachableFrom(db, seeds, whole ? await allThatBinds(db, asOf) : new Map());

    const ids = [...states].flatMap(([key, json]) => {
      if (!json || key.startsWith('d:')) return [];
      const { items = [], alarms } = JSON.parse(json) as Partial<RunState> & Pick<RunState, 'alarms'>;
      return [...items, ...alarms].map(({ id }) => id.replace(depotItem(''), ''));
    });
    const numbers = whole
      ? []
      : [...states.keys()].filter((key) => key.startsWith('v:')).map((key) => key.slice(2));
    const { statuses, occurrences } = await loadStanding(db, numbers, asOf, { alsoIds: distinct(ids) });
    const owing = whole
      ? await loadOccurrences(db, "live AND duties && '{driver:open}' AND duties && $1", [trainDutyCodes])
      : [];
    const all = new Map(
      [...occurrences, ...owing.map(({ occurrence }) => occurrence)].map((one) => [
        one.id,
        trainEntryOf(one),
      ]),
    );
    // One that has ceased to bind must replace what the phone has of it.
    const entries = [...all.values()].filter((entry) => saysAnything(entry) || ids.includes(entry.id));
    return { asOf, states: Object.fromEntries(states), entries, vehicles: numbers, statuses };
  }
}

/** A rule may make any of the driver's duties due before moving. */
const trainDutyCodes = obligationCodes.filter(
  (code) => obligationTerms[code].owner === 'driver' && code !== 'written-report',
);

async function allThatBinds(db: EntityManager, now: string): Promise<Map<string, string>> {
  const rows = await db.query<TrainStateNowRow[]>(
    `SELECT key, state FROM train_states_now WHERE state <> '' AND (key LIKE 'v:%' OR listed_until > $1 OR key LIKE 't:%' AND state LIKE '%"origin"%')`,
    [now],
  );
  return new Map(rows.map(({ key, state }) => [key, state]));
}

async function reachableFrom(
  db: EntityManager,
  seeds: string[],
  states: Map<string, string>,
): Promise<Map<string, string>> {
  const referredBy = (found: Map<string, string>): string[] =>
    [...found.values()].flatMap((json) => (json ? keysReferredBy(JSON.parse(json) as State) : []));
  let wanted = [...seeds, ...referredBy(states)];
  for (let step = 0; step <= depth; step++) {
    const missing = distinct(wanted.filter((key) => !states.has(key)));
    if (missing.length === 0) break;
    const found = await statesNow(db, missing);
    for (const [key, state] of found) states.set(key, state);
    wanted = referredBy(found);
  }
  return states;
}
