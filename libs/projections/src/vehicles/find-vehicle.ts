import type { EntityManager } from 'typeorm';
import { invalid, Refusal } from '#rulebook/refusal';
import { formatVehicleNumber, readVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill, type Wording } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };

/** The full numbers that the typed one can mean. Outside a fresh read, a half rebuilt register knows none. */
export async function vehiclesMatching(
  db: EntityManager,
  typed: string,
  field: string,
  { fresh = true } = {},
): Promise<string[]> {
  const read = readVehicleNumber(typed, field);
  if (read.form === 'full') return [read.number];
  const rows = await db.query<{ number: string }[]>(
    'SELECT number FROM vehicles WHERE keys @> ARRAY[$1] AND ($2 OR (SELECT complete FROM projector_checkpoint))',
    [read.key, fresh],
  );
  return rows.map(({ number }) => number).sort();
}

/** The twelve digits of a number as typed. In a route's path, as `number`, an unknown one is a 404. */
export async function findVehicle(db: EntityManager, typed: string, field: string): Promise<string> {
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
