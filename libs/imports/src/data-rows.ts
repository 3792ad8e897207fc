import { fill } from '#rulebook/wording';
import { type Cell, folded, type Row, shown, type Workbook } from '#spreadsheets/sheet';
import type { FoundTable } from './find-table.js';
import { aboutRows, type ImportWarning } from './import-report.js';
import { RowReading } from './row-reading.js';
import texts from './texts.json' with { type: 'json' };

const batchRows = 250;
const totalsLabel = /^(mind)?osszesen\b|^(grand )?totals?\b|^sum\b/;

/** The rows below the header, without those that only lay out the page. */
export class DataRows {
  private readonly totals = new Set<number>();
  private readonly short = new Set<number>();

  constructor(
    private readonly table: FoundTable,
    private readonly text: Workbook['text'],
  ) {}

  async *batches(): AsyncGenerator<RowReading[]> {
    const waiting: RowReading[] = [];
    for await (const batch of this.table.sheet.rows()) {
      for (const row of batch) if (this.isData(row)) waiting.push(this.reading(row));
      while (waiting.length >= batchRows) yield waiting.splice(0, batchRows);
    }
    if (waiting.length > 0) yield waiting;
  }

  warnings(): ImportWarning[] {
    return [
      ...aboutRows('totals-row', [...this.totals], texts.totalsRow),
      ...aboutRows('short-row', [...this.short], texts.shortRows),
    ];
  }

  private isData({ number, cells }: Row): boolean {
    const { headerRow, headings, columnOf } = this.table;
    if (number <= headerRow) return false;
    const vehicle = shown(cells[columnOf.get('vehicle') ?? columnOf.get('number')!]);
    if (/\d/.test(vehicle)) return true;
    // A printed list repeats its header on every page.
    if ([...columnOf.values()].every((at) => shown(cells[at]).normalize() === headings[at])) return false;
    const [first, ...rest] = cells.filter((cell) => cell !== '');
    const isFigure = (cell: Cell): boolean => /^[\d\s.,]+(db)?$/.test(shown(cell));
    const isTotals = totalsLabel.test(folded(shown(first))) && rest.every(isFigure);
    if (isTotals) this.totals.add(number);
    return !isTotals;
  }

  private reading(row: Row): RowReading {
    const reading = new RowReading(row, this.table);
    if (!this.text) return reading;
    const { headings, columnOf } = this.table;
    const named = headings.findLastIndex(Boolean) + 1 || this.text.width;
    const width = Math.max(headings.length, ...[...columnOf.values()].map((at) => at + 1), named);
    const spills = row.cells.slice(width).some((cell) => cell !== '');
    // An unquoted separator in a text moves every later cell into the wrong column.
    if (spills || row.cells.length > Math.max(width, this.text.width)) {
      const message = fill(texts.tooManyCells, { cells: row.cells.length, width });
      reading.errors.push({ row: row.number, column: null, field: 'body', message });
    } else if (row.cells.length < named) this.short.add(row.number);
    return reading;
  }
}
