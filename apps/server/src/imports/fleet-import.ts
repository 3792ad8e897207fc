import { checkAliases } from '#logbook/vehicle/register';
import { particularsSchema } from '#logbook/vehicle/vehicle';
import { type Equipment, equipment } from '#rulebook/equipment';
import { type Cell, folded } from '#spreadsheets/sheet';
import {
  checked,
  Fault,
  fault,
  listOf,
  orFault,
  speedOf,
  textOf,
  vehicleNumberOf,
  yesOrNo,
} from './cell-readers.js';
import { FleetCheck } from './fleet-plan.js';
import type { ImportOptions } from './import-options.js';
import type { ImportTarget } from './import-target.js';
import type { RowImport } from './row-import.js';
import type { RowReading } from './row-reading.js';
import { TimeColumn } from './time-column.js';

const register = particularsSchema.shape;

export interface FleetRow {
  number: string;
  maxSpeedKmh: number;
  series?: string;
  depot?: string;
  aliases?: string[];
  inspectionValidUntil?: string;
  equipment?: Equipment[];
  retired?: boolean;
  /** An exported row of a vehicle that is in no register; it has only its number. */
  unregistered?: true;
}

/** How a fleet list writes each piece of equipment. */
export const equipmentWords: Record<Equipment, { hu: string; en: string }> = {
  evm: { hu: 'EVM', en: 'EVM' },
  mirel: { hu: 'Mirel', en: 'Mirel' },
  indusi: { hu: 'Indusi', en: 'Indusi' },
  etcs: { hu: 'ETCS', en: 'ETCS' },
  vigilance: { hu: 'éberségi', en: 'vigilance' },
};
/** An empty cell is not the same: it means that the register does not say. */
export const noEquipment = { hu: 'nincs', en: 'none' };

const equipmentByWord = new Map<string, Equipment>([
  ...equipment.map((name) => [name, name] as const),
  ['evm-120', 'evm'],
  ['pzb', 'indusi'],
  ['ebersegi', 'vigilance'],
  ['ebersegi berendezes', 'vigilance'],
]);

/** The rows of a fleet list. */
export class FleetImport implements RowImport<FleetRow> {
  readonly timeColumns: [TimeColumn];

  constructor(
    private readonly target: ImportTarget,
    { dateOrder }: ImportOptions,
  ) {
    this.timeColumns = [new TimeColumn(dateOrder)];
  }

  startCheck(): FleetCheck {
    return new FleetCheck(this.target);
  }

  async read(rows: RowReading[]): Promise<FleetRow[]> {
    return rows.map((row) => this.vehicleOf(row));
  }

  private vehicleOf(row: RowReading): FleetRow {
    const [dates] = this.timeColumns;
    const number = row.required('number', fullNumberOf)!;
    if (row.cell('maxSpeedKmh') === '' && yesOrNo(row.cell('registered')) === false) {
      return { number, unregistered: true } as FleetRow;
    }
    return {
      number,
      maxSpeedKmh: row.required('maxSpeedKmh', (cell) => checked(register.maxSpeedKmh, speedOf(cell)))!,
      series: row.optional('series', (cell) => checked(register.series.unwrap(), nameOf(cell))),
      depot: row.optional('depot', (cell) => checked(register.depot.unwrap(), nameOf(cell))),
      aliases: row.optional('aliases', aliasesOf),
      inspectionValidUntil: row.optional('inspectionValidUntil', (cell) =>
        dates.moment(dates.parts(cell, row.number), 'end'),
      ),
      equipment: row.optional('equipment', equipmentOf),
      retired: row.optional('retired', yesOrNo),
    };
  }
}

function fullNumberOf(cell: Cell): string | Fault {
  const typed = vehicleNumberOf(cell);
  if (typed instanceof Fault) return typed;
  if (typed.form === 'full') return typed.number;
  return fault(
    'A nyilvántartásba a teljes, 12 jegyű pályaszám kell, például 91 55 0431 001-1.',
    'The register needs the full 12-digit number, such as 91 55 0431 001-1.',
  );
}

function aliasesOf(cell: Cell): string[] | Fault {
  const aliases = checked(register.aliases, listOf(plainSpaces(textOf(cell))));
  return aliases instanceof Fault ? aliases : (orFault(() => checkAliases({ aliases })) ?? aliases);
}

/** A no-break space, pasted from a web page, would make two depots of one. */
const plainSpaces = (name: string): string => name.replace(/\p{Zs}/gu, ' ');

/** Series 431 is a number to a spreadsheet, which may save it as 431,00. */
function nameOf(cell: Cell): string | Fault {
  const typed = plainSpaces(textOf(cell));
  return /^\d+([.,]0+|([.,]\d+)?e\+?\d+)$/i.test(typed) ? String(Number(typed.replace(',', '.'))) : typed;
}

function equipmentOf(cell: Cell): Equipment[] | Fault {
  const words = listOf(textOf(cell)).map(folded);
  if (words.length === 1 && Object.values(noEquipment).includes(words[0]!)) return [];
  const found = words.map((word) => equipmentByWord.get(word));
  if (found.length > 0 && found.every((name) => name !== undefined)) return [...new Set(found)];
  const known = (language: 'hu' | 'en'): string =>
    equipment.map((name) => equipmentWords[name][language]).join(', ');
  return fault(
    `Vesszővel elválasztva ezek állhatnak itt: ${known('hu')}; vagy az, hogy „nincs”.`,
    `Must be some of these, between commas: ${known('en')}; or “none”.`,
  );
}
