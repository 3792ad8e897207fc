import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { openWorkbook } from '#spreadsheets/open-workbook';
import type { ReadOptions } from '#spreadsheets/sheet';

export function zipOf(parts: Record<string, string | Buffer>) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

interface Handmade {
  /** By name, what stands inside `<worksheet>`. A name that starts with a full stop is hidden. */
  sheets: Record<string, string>;
  /** What stands inside each `<si>`. */
  strings?: string[];
  from1904?: boolean;
}

/** A workbook written without the product. Style 1 is a built-in date, 2 Hungarian Excel's, 3 a speed. */
export function xlsxOf({ sheets, strings = [], from1904 = false }: Handmade) {
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, at) => `<sheet name="${name}" r:id="s${at}"${name.startsWith('.') ? ' state="hidden"' : ''}/>`,
  );
  return zipOf({
    '_rels/.rels': `<Relationships>${relation('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('a', 'styles', 'styles.xml')}
      ${relation('b', 'sharedStrings', '/xl/sharedStrings.xml')}
      ${names.map((_, at) => relation(`s${at}`, 'worksheet', `worksheets/${at}.xml`)).join('')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr date1904="${+from1904}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si>${text}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>
      <numFmt numFmtId="164" formatCode="[$-40E]yyyy/\\ mmmm\\ d/\\ h:mm;@"/>
      <numFmt numFmtId="165" formatCode="0&quot; km/h&quot;"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [`xl/worksheets/${at}.xml`, `<worksheet>${sheets[name]}</worksheet>`]),
    ),
  });
}

/** A text that starts with `<` goes in as it is. */
export function sheetOf(rows: (string | number)[][]) {
  const cell = (value: string | number) => {
    if (typeof value === 'number') return `<c><v>${value}</v></c>`;
    return value.startsWith('<') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return `<sheetData>${rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData>`;
}

export const dateCell = (serial: number, style = 1) => `<c s="${style}"><v>${serial}</v></c>`;

export async function rowsOf(file: Buffer | string, options: Partial<ReadOptions> = {}) {
  const { sheets } = await openWorkbook(Buffer.from(file), { mostUnpackedBytes: 2 ** 24, ...options });
  const rows = [];
  for await (const batch of sheets[0]!.rows()) rows.push(...batch);
  return rows;
}

export const cellsOf = async (file: Buffer | string, options?: Partial<ReadOptions>) =>
  (await rowsOf(file, options)).map(({ cells }) => cells);

/** Windows-1250 and ISO 8859-2 have ő and ű where Latin-1 has õ and û. */
export const legacyBytes = (text: string) =>
  Buffer.from(
    text.replace(/[őűŐŰ]/g, (letter) => 'õûÕÛ'['őűŐŰ'.indexOf(letter)]!),
    'latin1',
  );
