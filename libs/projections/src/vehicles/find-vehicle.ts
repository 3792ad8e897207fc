import type { EntityManager } from 'typeorm';
import { invalid, Refused } from '#logbook/refusal';
import { formatVehicleNumber, readVehicleNumber } from '#rulebook/vehicle-number';
import type { Wording } from '#rulebook/wording';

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
      ? new Refused(404, 'vehicle-not-found', notInRegister(typed))
      : invalid(field, notInRegister(typed));
  }
  if (others.length === 0) return number;
  const all = [number, ...others.slice(0, 9)].map(formatVehicleNumber).join(', ');
  throw invalid(field, {
    hu: `Ez a szám több járműre is illik: ${all}. Adja meg a teljes pályaszámot.`,
    en: `This number fits more than one vehicle: ${all}. Give the full number.`,
  });
}

const notInRegister = (typed: string): Wording => ({
  hu: `${typed}: ilyen rövid vagy régi pályaszám nincs a nyilvántartásban. Adja meg a teljes, 12 számjegyű pályaszámot.`,
  en: `${typed}: the register has no such short or old number. Give the full number of 12 digits.`,
});
