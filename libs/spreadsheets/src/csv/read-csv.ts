import { setImmediate as nextTurn } from 'node:timers/promises';
import { CsvError, Parser } from 'csv-parse';
import {
  type Cell,
  cellText,
  type Encoding,
  fill,
  type ReadOptions,
  type Row,
  type Sheet,
  unreadable,
  type Workbook,
} from '../sheet.js';
import texts from '../texts.json' with { type: 'json' };
import { findEncoding } from './encodings.js';
import { unguarded } from './formula-guard.js';
import { findLayout, type Layout } from './separator.js';

const chunkBytes = 32 * 1024;
const longestRowBytes = 1024 * 1024;
const separatorLine = /^"?sep=(.)"?[;,\t ]*(?:\r\n|\n|\r)/i;
const errorValue =
  /^#(?:#{2,}|N\/A|HIÁNYZIK|(?:NAME|NÉV)\?|(?:VALUE|REF|DIV\/0|NUM|NULL|SPILL|ÉRTÉK|HIV|ZÉRÓOSZTÓ|SZÁM|NULLA)!)$/;

export function readCsv(bytes: Buffer, options: ReadOptions): Workbook {
  const { encoding, guessed } = findEncoding(bytes, options.encoding);
  const sample = new TextDecoder(encoding).decode(bytes.subarray(0, 4 * chunkBytes));
  if (sample.slice(0, 1000).split('\0').length > 100) {
    throw unreadable(texts.thisNeitherCsvNor);
  }
  const [firstLine = '', declared] = separatorLine.exec(sample) ?? [];
  const layout = findLayout(sample.slice(firstLine.length), options.isHeading ?? (() => false), declared);
  const sheet = new CsvSheet(bytes, encoding, layout, firstLine.length);
  return { format: 'csv', sheets: [sheet], text: { encoding, guessed, ...layout } };
}

class CsvSheet implements Sheet {
  readonly name = '';
  readonly hidden = false;
  /** Set once the file has shown quotes that RFC 4180 does not allow, as in `a 12" crack`. */
  private looseQuotes = false;

  constructor(
    private readonly bytes: Buffer,
    private readonly encoding: Encoding,
    private readonly layout: Layout,
    /** The length of the `sep=` line, which Excel does not count as a row. */
    private readonly skipped: number,
  ) {}

  async *rows(): AsyncGenerator<Row[]> {
    let given = 0;
    for (;;) {
      try {
        for await (const batch of this.parse()) {
          const fresh = batch.filter((row) => row.number > given);
          given = fresh.at(-1)?.number ?? given;
          if (fresh.length > 0) yield fresh;
        }
        return;
      } catch (error) {
        if (!(error instanceof CsvError)) throw error;
        if (this.looseQuotes) throw unclosedQuote(Number(error.records) + Number(error.empty_lines));
        this.looseQuotes = true;
      }
    }
  }

  async exceeds(most: number): Promise<boolean> {
    const count = (byte: number): number => {
      let found = 0;
      for (let at = -1; found < most && (at = this.bytes.indexOf(byte, at + 1)) >= 0;) found++;
      return found;
    };
    if (count(10) < most && count(13) < most) return false;
    let rows = 0;
    for await (const batch of this.rows()) if ((rows += batch.length) > most) return true;
    return false;
  }

  private async *parse(): AsyncGenerator<Row[]> {
    const batch: Row[] = [];
    const parser: Parser = new Parser({
      delimiter: this.layout.separator,
      record_delimiter: ['\r\n', '\n', '\r'],
      ltrim: true,
      rtrim: !this.looseQuotes,
      relax_quotes: this.looseQuotes,
      relax_column_count: true,
      skip_empty_lines: true,
      on_record: (fields: string[], { records, empty_lines }) => {
        const row = { number: records + empty_lines - 1, cells: fields.map(cellOf) };
        if (row.cells.some((cell) => cell !== '')) batch.push(row);
        return null;
      },
    });
    parser.on('error', () => undefined);
    const send = (text: string | null): Promise<void> =>
      new Promise((resolve, reject) => {
        const done = (error?: Error | null): void => (error ? reject(error) : resolve());
        if (text === null) parser.end(done);
        else parser.write(text, done);
      });
    const rowsSeen = (): number => parser.info.records + parser.info.empty_lines;

    // The parser is slow on each row that is not as wide as its first, which may be a title. So row 0 is ours.
    await send(`""${this.layout.separator.repeat(this.layout.width - 1)}\n`);
    let rowBytes = 0;
    for (const text of this.chunks()) {
      const before = rowsSeen();
      await send(text);
      rowBytes = rowsSeen() > before ? 0 : rowBytes + chunkBytes;
      if (rowBytes > longestRowBytes) throw endlessRow(rowsSeen());
      const swallowing = this.looseQuotes && batch.find(({ cells }) => cells.some(swallowsRows));
      if (swallowing) throw unclosedQuote(swallowing.number);
      yield batch.splice(0);
      await nextTurn();
    }
  }

  /** The text in pieces, then null. */
  private *chunks(): Generator<string | null> {
    const decoder = new TextDecoder(this.encoding, { fatal: true });
    for (let at = 0; at < this.bytes.length; at += chunkBytes) {
      const stream = at + chunkBytes < this.bytes.length;
      let text;
      try {
        text = decoder.decode(this.bytes.subarray(at, at + chunkBytes), { stream });
      } catch {
        throw unreadable(fill(texts.fileDamaged, { encoding: this.encoding }));
      }
      yield at === 0 ? text.slice(this.skipped) : text;
    }
    yield null;
  }
}

function cellOf(field: string): Cell {
  const text = cellText(unguarded(field.trim()));
  return text.startsWith('#') && errorValue.test(text) ? { error: text } : text;
}

/** A quote left open runs on to the next one, and takes the rows between into one cell. */
function swallowsRows(cell: Cell): boolean {
  return typeof cell === 'string' && cell.startsWith('"') && /[\r\n]/.test(cell);
}

function unclosedQuote(row: number): Error {
  return unreadable(fill(texts.quotationMarkInRow, { row }), row);
}

function endlessRow(row: number): Error {
  return unreadable(fill(texts.rowRowLongerThan, { row }), row);
}
