import type { EntityManager } from 'typeorm';
import { Logbook } from '#logbook/logbook';
import { missingFrom } from '#logbook/loss/losses';
import type { OccurrenceEvent } from '#logbook/occurrence/events';
import { occurrences } from '#logbook/occurrence/evolve';
import { type PlacedOccurrence, statusOf, type VehicleStatus } from '#logbook/vehicle/status';
import {
  bearersIn,
  formerNumbersOf,
  type Vehicle,
  type VehicleEvent,
  vehicles,
} from '#logbook/vehicle/vehicle';
import { Railway, type SettledState, type VehicleState } from '#rulebook/trains/railway';
import { settleableCodes, withSettlements } from '#rulebook/trains/settlement';
import { FreshReads } from '../fresh-reads.js';
import { loadLosses } from '../read-models.js';
import { endOfShift } from '../shifts/shift-end.js';
import { replayRailway } from '../trains/clearances.js';
import { allNumbersOf, currentNumberOf } from './renumberings.js';
import { earlierTimeOf, type Moment, occurrenceAt, vehicleAt } from './replay.js';

/** A vehicle's status at a moment. It merges the stored assessments, and assesses nothing again. */
export async function statusAt(
  reads: FreshReads,
  logbook: Logbook,
  number: string,
  moment: Moment,
): Promise<VehicleStatus> {
  const now = (moment.at ?? moment.knownAt)!;

  // The store is read outside the snapshots, which PostgreSQL ends if they stand idle.
  const today = (await reads.read((db) => allNumbersOf(db, [number]))).get(number)!;
  const { vehicle, numbers } = await registerAt(logbook, number, today, moment);
  const { candidates, trains, losses } = await reads.read(async (db) => {
    const candidates = await candidatesAt(db, numbers, earlierTimeOf(moment));
    const look = (railway: Railway): { beside: VehicleState; settled: SettledState[] } => ({
      beside: railway.vehicle(vehicle?.number ?? number),
      settled: candidates.map(({ id }) => railway.entry(id)),
    });
    const trains = candidates.some((one) => one.reads_trains)
      ? await replayRailway(db, moment, look)
      : look(new Railway(() => undefined));
    return { candidates, trains, losses: await loadLosses(db) };
  });

  const placed: PlacedOccurrence[] = [];
  for (const [place, { id, shift_id, ended_at }] of candidates.entries()) {
    const occurrence = occurrenceAt(await logbook.history<OccurrenceEvent>(occurrences, id), moment);
    const shift = shift_id === null ? null : { endedAt: ended_at?.toISOString() ?? null };
    if (occurrence?.vehicle)
      placed.push({ occurrence: withSettlements(occurrence, trains.settled[place]!), shift });
  }
  return statusOf(number, vehicle, placed, now, { ...trains.beside, missing: missingFrom(losses, moment) });
}

/** The register entry that was in force, and the numbers whose entries bound it. */
async function registerAt(
  logbook: Logbook,
  number: string,
  today: string[],
  moment: Moment,
): Promise<{ vehicle: Vehicle | null; numbers: string[] }> {
  const load = async (one: string): Promise<Vehicle | null> =>
    vehicleAt(await logbook.history<VehicleEvent>(vehicles, one), moment);
  const known = (await Promise.all(today.map(load))).flatMap((entry) => entry ?? []);
  const bearer = bearersIn(known).get(number) ?? null;
  const numbers = [bearer?.number ?? number, ...formerNumbersOf(bearer)];

  let vehicle = bearer;
  while (vehicle?.formerly && vehicle.formerly.at > (moment.at ?? '~')) {
    const former = known.find((one) => one.number === vehicle!.formerly!.numbers[0]);
    if (!former) break;
    vehicle = former;
  }
  return { vehicle, numbers };
}

interface Candidate {
  id: string;
  shift_id: string | null;
  ended_at: Date | null;
  /** What it means hangs on a hand-back, a takeover or a later test. */
  reads_trains: boolean;
}

/** The occurrences that can have been live then, or since one of those looks back to. */
function candidatesAt(db: EntityManager, numbers: string[], at: string): Promise<Candidate[]> {
  const begun = `vehicle = ANY (ARRAY(SELECT ${currentNumberOf('named')} FROM unnest($1::text[]) AS named))
    AND named_vehicle = ANY ($1) AND live_from <= $2`;
  return db.query<Candidate[]>(
    `SELECT id, shift_id, looks_back_to IS NOT NULL OR duties && $3 AS reads_trains,
       (SELECT ended FROM (SELECT ${endOfShift('o.shift_id', '$2')} AS ended) shift WHERE ended <= $2) AS ended_at
     FROM occurrences o WHERE ${begun}
       AND live_until >= least($2, (SELECT min(looks_back_to) FROM occurrences WHERE ${begun} AND live_until >= $2))`,
    [numbers, at, [...settleableCodes, 'replace-extinguishers']],
  );
}
