import type { EntityManager } from 'typeorm';
import { bearersIn, formerNumbersOf, type Vehicle } from '#logbook/vehicle/vehicle';
import { queryPrepared } from '../connection.js';
import { VehicleRow } from '../read-models.js';

/** SQL for the number that the vehicle with this one bears today. */
export const currentNumberOf = (number: string): string => `coalesce((
  SELECT bearer.number FROM vehicles bearer WHERE bearer.former_numbers @> ARRAY[${number} COLLATE "default"]
  ORDER BY cardinality(bearer.former_numbers) DESC, bearer.number LIMIT 1), ${number})`;

/** The register entries that have or had these numbers. */
export async function registerEntriesOf(db: EntityManager, numbers: string[]): Promise<Vehicle[]> {
  if (numbers.length === 0) return [];
  const rows = await db.query<Pick<VehicleRow, 'state'>[]>(
    'SELECT state FROM vehicles WHERE number = ANY ($1) OR former_numbers && $1 ORDER BY number',
    [numbers],
  );
  return rows.map(({ state }) => state);
}

/** Today's number, for each of these that has been renumbered. */
export async function newNumbersOf(db: EntityManager, numbers: string[]): Promise<Map<string, string>> {
  if (numbers.length === 0) return new Map();
  const rows = await queryPrepared<Pick<VehicleRow, 'number' | 'former_numbers'>>(
    db,
    'new-numbers',
    'SELECT number, former_numbers FROM vehicles WHERE former_numbers && $1 ORDER BY cardinality(former_numbers), number DESC',
    [[...new Set(numbers)]],
  );
  return new Map(
    rows.flatMap(({ number, former_numbers }) => former_numbers.map((former) => [former, number])),
  );
}

/** For each of these, every number that its vehicle has had, today's first. */
export async function allNumbersOf(db: EntityManager, numbers: string[]): Promise<Map<string, string[]>> {
  const bearers = bearersIn(await registerEntriesOf(db, numbers));
  return new Map(
    numbers.map((number) => [
      number,
      [bearers.get(number)?.number ?? number, ...formerNumbersOf(bearers.get(number))],
    ]),
  );
}

/** This number, or the one before it if it was given only after that time. */
export async function numberAt(db: EntityManager, number: string, at: string): Promise<string> {
  const [row] = await db.query<Pick<VehicleRow, 'state'>[]>(
    "SELECT state FROM vehicles WHERE number = $1 AND former_numbers <> '{}'",
    [number],
  );
  const formerly = row?.state.formerly;
  return formerly && formerly.at > at ? numberAt(db, formerly.numbers[0]!, at) : number;
}
