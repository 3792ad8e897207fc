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
import { FreshReads } from '../fresh-reads.js';
import { loadLosses } from '../read-models.js';
import { endOfShift } from '../shifts/shift-end.js';
import { handedBackBy } from '../trains/clearances.js';
import { changesBackTo, foldedIn } from '../trains/folded-trains.js';
import { allNumbersOf, currentNumberOf } from './renumberings.js';
import { type Moment, occurrenceAt, vehicleAt } from './replay.js';

/** A vehicle's status at a moment. It merges the stored assessments, and assesses nothing again. */
export async function statusAt(
  reads: FreshReads,
  logbook: Logbook,
  number: string,
  moment: Moment,
): Promise<VehicleStatus> {
  const { knownAt } = moment;
  const now = (moment.at ?? knownAt)!;
  const earlier = knownAt && knownAt < now ? knownAt : now;

  // The store is read outside the snapshots, which PostgreSQL ends if they stand idle.
  const today = (await reads.read((db) => allNumbersOf(db, [number]))).get(number)!;
  const { vehicle, numbers } = await registerAt(logbook, number, today, moment);
  const { candidates, handedBackAt, losses } = await reads.read(async (db) => {
    const candidates = await candidatesAt(db, numbers, earlier);
    const looksBack = candidates.some(({ looks_back_to }) => looks_back_to);
    const backToKnown = looksBack && knownAt ? await changesBackTo(db, earlier, knownAt) : [];
    const handedBackAt = looksBack
      ? await handedBackBy(foldedIn(db), vehicle?.number ?? number, earlier, backToKnown)
      : '';
    return { candidates, handedBackAt, losses: await loadLosses(db) };
  });

  const placed: PlacedOccurrence[] = [];
  for (const { id, shift_id, ended_at } of candidates) {
    const occurrence = occurrenceAt(await logbook.history<OccurrenceEvent>(occurrences, id), moment);
    const shift = shift_id === null ? null : { endedAt: ended_at?.toISOString() ?? null };
    if (occurrence?.vehicle) placed.push({ occurrence, shift });
  }
  return statusOf(number, vehicle, placed, now, { missing: missingFrom(losses, moment), handedBackAt });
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
  looks_back_to: Date | null;
}

/** The occurrences that can have been live then, or since one of those looks back to. */
function candidatesAt(db: EntityManager, numbers: string[], at: string): Promise<Candidate[]> {
  const begun = `vehicle = ANY (ARRAY(SELECT ${currentNumberOf('named')} FROM unnest($1::text[]) AS named))
    AND named_vehicle = ANY ($1) AND live_from <= $2`;
  return db.query<Candidate[]>(
    `SELECT id, shift_id, looks_back_to, (SELECT ended FROM (SELECT ${endOfShift('o.shift_id', '$2')} AS ended) shift WHERE ended <= $2) AS ended_at
     FROM occurrences o WHERE ${begun}
       AND live_until >= least($2, (SELECT min(looks_back_to) FROM occurrences WHERE ${begun} AND live_until >= $2))`,
    [numbers, at],
  );
}
