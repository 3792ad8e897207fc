import type { z } from 'zod';
import { parseInput } from '#rulebook/input/parse';
import { readVehicleNumber, type TypedVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { InvalidInput, type Wording } from '#rulebook/wording';
import { type Cell, folded, shown } from '#spreadsheets/sheet';
import texts from './texts.json' with { type: 'json' };

/** Why a cell cannot be read. Not an `Error`: a file can have half a million, and a stack trace is slow. */
export class Fault {
  constructor(readonly message: Wording) {}
}

/** Runs one of the rulebook's readers, which throw. */
export function orFault<T>(read: () => T): T | Fault {
  try {
    return read();
  } catch (error) {
    if (error instanceof InvalidInput) return new Fault(error.errors[0]!.message);
    throw error;
  }
}

/** The value as the API would take it. */
export function checked<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> | Fault {
  if (value instanceof Fault) return value;
  const result = schema.safeParse(value);
  return result.success ? result.data : orFault(() => parseInput(schema, value));
}

/** Line ends inside a cell differ from one saved copy to the next. */
export function textOf(cell: Cell): string {
  return shown(cell).replace(/\r\n?/g, '\n');
}

/** For a number that names something: undoes what a spreadsheet did to it, or says that it cannot. */
export function identifierOf(cell: Cell): string | Fault {
  if (typeof cell === 'object' || typeof cell === 'boolean') {
    return new Fault(texts.turnedIntoDate);
  }
  const text = String(cell)
    .normalize('NFKC')
    .replace(/^\d{1,3}(?:([ .,])\d{3})(?:\1\d{3})*$/, (grouped) => grouped.replace(/\D/g, ''));
  const [, first, rest = '', exponent] = /^(\d)(?:[.,](\d+))?e\+?(\d\d?)$/i.exec(text) ?? [];
  // Saved again after rounding to 9,15504E+11, a number ends in zeros, and one in ten passes the check digit.
  if (/^\d{6}0{6}$/.test(text) || (first && rest.length < Number(exponent))) {
    return new Fault(texts.digitsLost);
  }
  if (first) return String(Number(text.replace(',', '.')));
  return text.replace(/^(\d+)[.,]0{1,2}$/, '$1');
}

export function vehicleNumberOf(cell: Cell): TypedVehicleNumber | Fault {
  const typed = identifierOf(cell);
  return typed instanceof Fault ? typed : orFault(() => readVehicleNumber(typed, 'vehicle'));
}

export function speedOf(cell: Cell): number | Fault {
  if (typeof cell === 'number') return cell;
  const digits = folded(shown(cell)).replace(/ ?km ?\/? ?(h|o|ora)$/, '');
  if (/^[+-]?\d+([.,]\d+)?(e[+-]?\d+)?$/.test(digits)) return Number(digits.replace(',', '.'));
  return new Fault(texts.notASpeed);
}

export function yesOrNo(cell: Cell): boolean | Fault {
  const word = folded(shown(cell));
  if (['igen', 'i', 'igaz', 'yes', 'y', 'true', 'x', '1'].includes(word)) return true;
  if (['nem', 'n', 'hamis', 'no', 'false', '0'].includes(word)) return false;
  return new Fault(texts.mustYesOrNo);
}

/** A list's items stand between commas, semicolons or line ends. One that holds any of them is in quotes. */
export function listOf(text: string): string[] {
  return [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"|([^,;\n]+))/g)]
    .map(([, quoted, bare]) => (quoted?.replaceAll('""', '"') ?? bare!).trim())
    .filter(Boolean);
}

export function listText(items: string[]): string {
  return items.map((item) => (/[",;\n]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)).join(', ');
}
