import type { EntityManager } from 'typeorm';
import { invalid, Refusal } from '#rulebook/refusal';
import { formatVehicleNumber, readVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill, type Wording } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import { currentNumberOf, newNumbersOf } from './renumberings.js';

/** SQL for the numbers that a short form or alias means: a working vehicle's, else a former one, else a retired vehicle's. */
export const meantBy = (key: string): string => `ARRAY(
  SELECT min(number) FROM (
    SELECT fitting.number, current, rank() OVER (ORDER BY (SELECT upper_inf(retired) FROM vehicles WHERE number = current), current <> fitting.number)
    FROM vehicles fitting, LATERAL (SELECT ${currentNumberOf('fitting.number')} AS current) today WHERE fitting.keys @> ARRAY[${key}]
  ) ranked WHERE rank = 1 GROUP BY current ORDER BY 1)`;

/** The full numbers that the typed one means. Outside a fresh read, a half rebuilt register knows none. */
export async function vehiclesMatching(
  db: EntityManager,
  typed: string,
  field: string,
  { fresh = true } = {},
): Promise<string[]> {
  const read = readVehicleNumber(typed, field);
  if (read.form === 'full') return [read.number];
  const [row] = await db.query<{ numbers: string[] }[]>(
    `SELECT ${meantBy('$1')} AS numbers WHERE $2 OR (SELECT complete FROM projector_checkpoint)`,
    [read.key, fresh],
  );
  return row?.numbers ?? [];
}

/** For a search, which finds retired vehicles as well as working ones. */
export async function vehiclesFitting(db: EntityManager, typed: string, field: string): Promise<string[]> {
  const read = readVehicleNumber(typed, field);
  if (read.form === 'full') return [await findVehicle(db, typed, field)];
  const rows = await db.query<{ number: string }[]>(
    `SELECT ${currentNumberOf('fitting.number')} AS number FROM vehicles fitting WHERE keys @> ARRAY[$1]`,
    [read.key],
  );
  return rows.map(({ number }) => number);
}

/** The number that the vehicle bears today. */
export async function findVehicle(db: EntityManager, typed: string, field: string): Promise<string> {
  const number = await fullNumberOf(db, typed, field);
  return (await newNumbersOf(db, [number])).get(number) ?? number;
}

/** The twelve digits of a number as typed. In a route's path, as `number`, an unknown one is a 404. */
export async function fullNumberOf(db: EntityManager, typed: string, field: string): Promise<string> {
  const [number, ...others] = await vehiclesMatching(db, typed, field);
  if (number === undefined) {
    throw field === 'number'
      ? new Refusal(404, 'vehicle-not-found', notInRegister(typed))
      : invalid(field, notInRegister(typed));
  }
  if (others.length === 0) return number;
  const all = [number, ...others.slice(0, 9)].map(formatVehicleNumber).join(', ');
  throw invalid(field, fill(texts.thisNumberFitsMore, { all }));
}

const notInRegister = (typed: string): Wording => fill(texts.typed, { typed });
