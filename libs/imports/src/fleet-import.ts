import { checkAliases } from '#logbook/vehicle/register';
import { particularsSchema } from '#logbook/vehicle/vehicle';
import { type Equipment, equipment } from '#rulebook/vocabulary/equipment';
import { fill, joined, type Wording } from '#rulebook/wording';
import { type Cell, folded } from '#spreadsheets/sheet';
import {
  checked,
  Fault,
  listOf,
  orFault,
  speedOf,
  textOf,
  vehicleNumberOf,
  yesOrNo,
} from './cell-readers.js';
import { FleetCheck } from './fleet-plan.js';
import type { ImportOptions } from './import-options.js';
import type { FleetRow, ImportTarget } from './import-target.js';
import type { RowImport } from './row-import.js';
import type { RowReading } from './row-reading.js';
import texts from './texts.json' with { type: 'json' };
import { TimeColumn } from './time-column.js';

const register = particularsSchema.shape;

/** How a fleet list writes equipment. An empty cell is not "none": it means that the register does not say. */
export function equipmentInWords(fitted: readonly Equipment[]): Wording {
  const words = fitted.map((name) => texts.equipmentWords[name]);
  return words.length > 0 ? joined(words, ', ') : texts.none;
}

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
  return new Fault(texts.fullNumberNeeded);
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
  if (words.length === 1 && Object.values(texts.none).includes(words[0]!)) return [];
  const found = words.map((word) => equipmentByWord.get(word));
  if (found.length > 0 && found.every((name) => name !== undefined)) return [...new Set(found)];

  return new Fault(fill(texts.unknownEquipment, { known: equipmentInWords(equipment) }));
}
