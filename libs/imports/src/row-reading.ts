import { fill, type Wording } from '#rulebook/wording';
import { type Cell, columnLetters, type Row, shown } from '#spreadsheets/sheet';
import { Fault } from './cell-readers.js';
import type { FoundTable } from './find-table.js';
import type { ImportError } from './import-report.js';
import texts from './texts.json' with { type: 'json' };

const longestQuoted = 40;

/** One row as it is read, field by field. A field that cannot be read gives undefined and leaves an error. */
export class RowReading {
  readonly errors: ImportError[] = [];
  readonly number: number;

  constructor(
    private readonly row: Row,
    private readonly table: FoundTable,
  ) {
    this.number = row.number;
  }

  has(field: string): boolean {
    return this.table.columnOf.has(field);
  }

  cell(field: string): Cell {
    return this.row.cells[this.table.columnOf.get(field) ?? -1] ?? '';
  }

  required<T>(field: string, read: (cell: Cell) => T | Fault): T | undefined {
    const cell = this.cell(field);
    if (cell === '') return this.refuse(field, texts.emptyButRequired);
    const value = typeof cell === 'object' && 'error' in cell ? errorValue(cell.error) : read(cell);
    return value instanceof Fault ? this.refuse(field, value.message) : value;
  }

  /** People put a dash where there is nothing. */
  optional<T>(field: string, read: (cell: Cell) => T | Fault): T | undefined {
    const cell = this.cell(field);
    return typeof cell === 'string' && /^\p{Dash}*$/u.test(cell) ? undefined : this.required(field, read);
  }

  refuse(field: string, cause: Wording): undefined {
    const at = this.table.columnOf.get(field);
    const column = at === undefined ? null : this.table.headings[at] || columnLetters(at);
    const typed = shown(this.cell(field));
    const value =
      typed.length > longestQuoted ? `${[...typed.slice(0, 99)].slice(0, longestQuoted).join('')}…` : typed;
    const repeats = value === '' || cause.en.startsWith(value);
    const message = repeats ? cause : fill(texts.quotedCell, { value, cause });
    this.errors.push({ row: this.number, column, field, message });
    return undefined;
  }
}

const errorValue = (error: string): Fault =>
  new Fault(error === '=' ? texts.formulaWithoutResult : texts.errorCell);
