import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { columnLetters, type Table, type Value } from '../sheet.js';
import { serialOfDate } from './date-cells.js';
import { declaration, fixedParts, mainNamespace, styles, workbookPart } from './workbook-parts.js';
import { escaped } from './xml.js';

/** What Excel can open. */
export const mostXlsxRows = 1_048_576;
const longestText = 32_767;

/** One sheet under a frozen header with filters. Text goes in as text, so nothing in it can be a formula. */
export function writeXlsx(table: Table): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const fail = (error: Error): void => void output.destroy(error);
  let written = 0;
  const range = (): string => `A1:${columnLetters(table.columns.length - 1)}${written}`;

  async function* sheet(): AsyncGenerator<string> {
    yield sheetStart(table);
    const headings = table.columns.map(({ heading }) => heading);
    yield rowOf(headings, ++written, styles.heading);
    for await (const batch of table.rows) {
      if (written + batch.length > mostXlsxRows) throw new RangeError('More rows than a sheet can hold');
      yield batch.map((values) => rowOf(values, ++written, styles.text)).join('');
    }
    yield `</sheetData><autoFilter ref="${range()}"/></worksheet>`;
  }

  for (const [name, xml] of Object.entries(fixedParts)) zip.addBuffer(Buffer.from(declaration + xml), name);
  const rows = Readable.from(sheet(), { objectMode: false }).on('error', fail);
  zip.addReadStream(rows, 'xl/worksheets/sheet1.xml');
  zip.addReadStreamLazy('xl/workbook.xml', (give) =>
    give(null, Readable.from([Buffer.from(declaration + workbookPart(table.name, range()))])),
  );
  zip.on('error', fail);
  zip.end();
  return output.on('close', () => rows.destroy());
}

function sheetStart({ columns }: Table): string {
  const widths = columns.map(({ heading, width, text }, at) => {
    const style = text ? ` style="${styles.text}"` : '';
    const fitting = Math.max(width, heading.length + 4);
    return `<col min="${at + 1}" max="${at + 1}" width="${fitting}" customWidth="1"${style}/>`;
  });
  return `${declaration}<worksheet xmlns="${mainNamespace}"><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>${widths.join('')}</cols><sheetData>`;
}

function rowOf(values: Value[], number: number, textStyle: number): string {
  const cells = values.map((value, at) => {
    if (value === null || value === '') return '';
    const start = `<c r="${columnLetters(at)}${number}"`;
    if (typeof value === 'number') return `${start}><v>${value}</v></c>`;
    if (typeof value === 'object') {
      return `${start} s="${value.local.includes('T') ? styles.time : styles.date}"><v>${serialOfDate(value)}</v></c>`;
    }
    const text = value.length > longestText ? `${value.slice(0, longestText - 1)}…` : value;
    return `${start} s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
  });
  return `<row r="${number}">${cells.join('')}</row>`;
}
