import { type Cell, columnIndex, type Row, type Sheet } from '../sheet.js';
import { type Archive, damaged } from './archive.js';
import { dateOfSerial } from './date-cells.js';
import type { SharedStrings } from './shared-strings.js';
import { type Attributes, CellText, visiting } from './xml.js';

const mostColumns = 16_384;
const mostMerges = 1_000_000;
const mergedRange = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)["']/g;
const filledRowEnd = /<\/(?:\w+:)?(?:v|is)><\/(?:\w+:)?c>(?:<(?:\w+:)?c [^<>]*\/>)*<\/(?:\w+:)?row>/g;

export interface Book {
  archive: Archive;
  strings: SharedStrings;
  dateStyles: boolean[];
  from1904: boolean;
}

interface Survey {
  /** Cells merged downwards, by their top row. */
  merges: Map<number, { column: number; lastRow: number }[]>;
  /** Never more than there are. */
  filledRows: number;
}

export class XlsxSheet implements Sheet {
  private surveyed?: Promise<Survey>;

  constructor(
    readonly name: string,
    readonly hidden: boolean,
    private readonly part: string,
    private readonly book: Book,
  ) {}

  async *rows(): AsyncGenerator<Row[]> {
    const { merges } = await (this.surveyed ??= this.survey());
    const merged = new Map<number, { cell: Cell; lastRow: number }>();
    const batch: Row[] = [];
    const text = new CellText();
    let row: Row = { number: 0, cells: [] };
    let column = -1;
    let cell: Attributes = {};
    let awaitsResult = false;

    const put = (at: number, value: Cell): void => {
      if (value === '') return;
      while (row.cells.length < at) row.cells.push('');
      row.cells[at] = value;
    };
    const endRow = (): void => {
      // A merged cell's value stands only in its top row, but a reader sees it beside all of them.
      for (const [at, above] of merged) {
        if (above.lastRow < row.number) merged.delete(at);
        else put(at, above.cell);
      }
      for (const { column, lastRow } of merges.get(row.number) ?? []) {
        merged.set(column, { cell: row.cells[column] ?? '', lastRow });
      }
      batch.push(row);
    };
    const steps = visiting(this.book.archive.text(this.part), {
      open: (name, attributes) => {
        text.open(name);
        if (name === 'row') {
          row = { number: Number(attributes.r) || row.number + 1, cells: [] };
          if (!Number.isSafeInteger(row.number) || row.number < 1) throw damaged(`row ${attributes.r}`);
          column = -1;
        } else if (name === 'c') {
          cell = attributes;
          column = cell.r ? columnIndex(cell.r) : column + 1;
          awaitsResult = false;
          if (column < 0 || column >= mostColumns) throw damaged(`cell ${cell.r}`);
        } else if (name === 'f') awaitsResult = true;
        else if (name === 'v' && cell.t === 'str') awaitsResult = false;
      },
      text: (piece) => text.text(piece),
      close: (name) => {
        text.close(name);
        if (name === 'c') {
          const value = text.take();
          if (value !== '') put(column, this.valueOf(value, cell));
          else if (awaitsResult) put(column, { error: '=' });
        } else if (name === 'row' && row.cells.length > 0) endRow();
      },
    });
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Steps have no value; `for await` closes the file when a reader stops early.
    for await (const _ of steps) if (batch.length > 0) yield batch.splice(0);
  }

  async exceeds(most: number): Promise<boolean> {
    return (await (this.surveyed ??= this.survey())).filledRows > most;
  }

  private valueOf(value: string, { t: type = 'n', s: style = '0' }: Attributes): Cell {
    if (type === 's') return this.book.strings.at(Number(value));
    if (type === 'b') return value === '1' || value === 'true';
    if (type === 'e') return { error: value };
    if (type === 'd') return { local: value.replace(/(T00:00:00)?(\.\d+)?Z?$/, '') };
    const number = Number(value);
    if (type !== 'n' || !Number.isFinite(number)) return value;
    return this.book.dateStyles[Number(style)] ? dateOfSerial(number, this.book.from1904) : number;
  }

  /** Merges are listed after the rows, so they are looked for first, at the speed of unpacking. */
  private async survey(): Promise<Survey> {
    const survey: Survey = { merges: new Map(), filledRows: 0 };
    let found = 0;
    let rest = '';
    for await (const piece of this.book.archive.text(this.part)) {
      const text = rest + piece;
      const whole = text.lastIndexOf('>') + 1;
      rest = text.slice(whole).slice(-200);
      survey.filledRows += text.match(filledRowEnd)?.length ?? 0;
      if (!text.includes('mergeCell')) continue;
      for (const [, letters, top, bottom] of text.slice(0, whole).matchAll(mergedRange)) {
        if (top === bottom) continue;
        const column = columnIndex(letters!);
        if (++found > mostMerges || column >= mostColumns) throw damaged('merged cells');
        if (!survey.merges.has(+top!)) survey.merges.set(+top!, []);
        survey.merges.get(+top!)!.push({ column, lastRow: +bottom! });
      }
    }
    return survey;
  }
}
