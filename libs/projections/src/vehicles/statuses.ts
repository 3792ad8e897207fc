import type { EntityManager } from 'typeorm';
import { missingFrom } from '#logbook/loss/losses';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { awaitsExtinguishers } from '#logbook/occurrence/state';
import { type PlacedOccurrence, statusOf, type VehicleStatus } from '#logbook/vehicle/status';
import { bearersIn } from '#logbook/vehicle/vehicle';
import { keyOf, Railway } from '#rulebook/trains/railway';
import { distinct } from '#rulebook/trains/runs';
import { isShortCircuit } from '#rulebook/vehicle-status';
import { loadOccurrences } from '../occurrences/load-occurrences.js';
import { loadLosses } from '../read-models.js';
import { statesNow } from '../trains/folded-trains.js';
import { registerEntriesOf } from './renumberings.js';

export interface Wanted {
  /** Other occurrences to load in the same query. */
  alsoIds?: string[];
  /** Occurrences that may be newer than the read models. */
  newer?: Occurrence[];
  /** The time of a takeover of all these vehicles that is not in the log yet. */
  takenOverAt?: string;
}

/** The vehicles as they stand, in the order given, and the occurrences behind that with any others that are wanted. */
export async function loadStanding(
  db: EntityManager,
  numbers: string[],
  now: string,
  { alsoIds = [], newer = [], takenOverAt = '' }: Wanted = {},
): Promise<{ statuses: VehicleStatus[]; occurrences: Occurrence[] }> {
  const register = bearersIn(await registerEntriesOf(db, numbers));
  const current = (number: string): string => register.get(number)?.number ?? number;
  const ofVehicles = "vehicle = ANY ($1) AND live_until = 'infinity'";
  const live = await (alsoIds.length > 0
    ? loadOccurrences(db, `${ofVehicles} OR id = ANY ($2)`, [numbers.map(current), alsoIds])
    : loadOccurrences(db, ofVehicles, [numbers.map(current)]));

  const lookingBack = distinct(
    [...live.map(({ occurrence }) => occurrence), ...newer].flatMap((one) =>
      isShortCircuit(one) || awaitsExtinguishers(one) || (one.movePermit && one.movePermit.until >= now)
        ? current(one.vehicle!)
        : [],
    ),
  );
  const ended =
    lookingBack.length > 0 ? await loadOccurrences(db, endedSinceLookedBackTo, [lookingBack]) : [];
  const trains = lookingBack.length > 0 ? await statesNow(db, lookingBack.map(keyOf.vehicle)) : null;
  const railway = new Railway((key) => trains?.get(key));

  const placed = new Map(numbers.map((number) => [current(number), new Map<string, PlacedOccurrence>()]));
  for (const one of [...live, ...ended, ...newer.map((occurrence) => ({ occurrence, shift: null }))]) {
    placed.get(current(one.occurrence.vehicle!))?.set(one.occurrence.id, one);
  }
  const missing = missingFrom(await loadLosses(db));
  return {
    statuses: numbers.map((number) => {
      const { handedBackAt, inspectedAt = '', workedAfterInspectionAt } = railway.vehicle(current(number));
      return statusOf(number, register.get(number) ?? null, [...placed.get(current(number))!.values()], now, {
        missing,
        handedBackAt,
        workedAfterInspectionAt: inspectedAt < takenOverAt ? inspectedAt : workedAfterInspectionAt,
      });
    }),
    occurrences: live.map(({ occurrence }) => occurrence),
  };
}

const endedSinceLookedBackTo = `id = ANY (ARRAY(
  SELECT ended.id FROM (
    SELECT vehicle, min(looks_back_to) AS since FROM occurrences WHERE vehicle = ANY ($1) AND live_until = 'infinity' GROUP BY vehicle
  ) live JOIN occurrences ended ON ended.vehicle = live.vehicle AND ended.live_until >= since AND ended.live_until < 'infinity'))`;

export const statusesOf = async (
  db: EntityManager,
  numbers: string[],
  now: string,
): Promise<VehicleStatus[]> => (await loadStanding(db, numbers, now)).statuses;
