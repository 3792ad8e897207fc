import { fill, type Wording } from '#rulebook/wording';
import { columnIndex, columnLetters, type Row, type Sheet, shown, type Workbook } from '#spreadsheets/sheet';
import { type Field, headingKey, headingKeysOf } from './fields.js';
import type { ImportOptions } from './import-options.js';
import { type ImportError, type ImportReport, someOf, type ImportWarning } from './import-report.js';
import texts from './texts.json' with { type: 'json' };

const rowsSearched = 50;

/** Where in a workbook the rows are, and which column holds which field. */
export interface FoundTable {
  sheet: Sheet;
  /** 0 if there is none. */
  headerRow: number;
  headings: string[];
  columnOf: Map<string, number>;
  columns: ImportReport['columns'];
  errors: ImportError[];
}

export function headingTest(fields: Field[], { mapping = {} }: ImportOptions): (text: string) => boolean {
  const mapped = Object.values(mapping).flatMap((column) => (column ? headingKey(column) : []));
  const keys = new Set([...fields.flatMap(headingKeysOf), ...mapped].filter((key) => key.length > 1));
  return (text) => keys.has(headingKey(text));
}

/** The table to import, and the other visible sheets that hold something. */
export async function findTable(
  { sheets }: Workbook,
  fields: Field[],
  options: ImportOptions,
): Promise<{ table: FoundTable; passedOver: string[] }> {
  const named = sheets.filter(({ name }) => name.slice(0, 400).normalize().trim() === options.sheet?.trim());
  const visible = sheets.filter(({ hidden }) => !hidden);
  const tables = [];
  for (const sheet of [named, visible, sheets].find((some) => some.length > 0)!) {
    tables.push(await tableOf(sheet, fields, options));
  }
  const complete = tables.filter(({ errors }) => errors.length === 0);
  const filled = tables.filter(({ columns }) => columns.length > 0);
  const table = complete[0] ?? filled.toSorted((a, b) => b.columnOf.size - a.columnOf.size)[0] ?? tables[0]!;
  const refuse = (message: Wording): void =>
    void table.errors.unshift({ row: null, column: null, field: 'sheet', message });

  if (options.sheet !== undefined && named.length === 0) {
    const names = someOf(sheets.map(({ name }) => name)) || '–';
    refuse(fill(texts.noSuchSheet, { names }));
  } else if (complete.length > 1) {
    const names = someOf(complete.map(({ sheet }) => sheet.name));
    refuse(fill(texts.severalSheets, { names }));
  }
  return { table, passedOver: filled.filter((other) => other !== table).map(({ sheet }) => sheet.name) };
}

async function tableOf(sheet: Sheet, fields: Field[], options: ImportOptions): Promise<FoundTable> {
  const top: Row[] = [];
  for await (const batch of sheet.rows()) {
    top.push(...batch);
    if (top.length > rowsSearched + (options.headerRow ?? 0)) break;
  }
  const headerRow = options.headerRow ?? findHeader(top.slice(0, rowsSearched), headingTest(fields, options));
  const header = top.find(({ number }) => number === headerRow)?.cells ?? [];
  const below = top.filter(({ number }) => number > headerRow).slice(0, rowsSearched);
  const width = Math.max(header.length, ...below.map(({ cells }) => cells.length));
  const headings = header.map((cell) => shown(cell).normalize().slice(0, 200));
  const { columnOf, faults } = mapColumns(headings, width, fields, options);

  const fieldAt = new Map([...columnOf].map(([name, at]) => [at, name]));
  const columns = Array.from({ length: Math.min(width, 1000) }, (_, at) => ({
    letter: columnLetters(at),
    heading: headings[at] ?? '',
    field: fieldAt.get(at) ?? null,
    samples: below
      .map(({ cells }) => shown(cells[at]).slice(0, 100))
      .filter(Boolean)
      .slice(0, 3),
  })).filter(({ heading, samples, field }) => heading || field || samples.length > 0);
  const errors = faults.map(([{ name, label }, message]) => {
    return { row: headerRow || null, column: label.hu.toLowerCase(), field: name, message };
  });
  return { sheet, headerRow, headings, columnOf, columns, errors };
}

/** The row with the most known headings. Failing that the fullest, unless it looks like data. */
function findHeader(top: Row[], isHeading: (text: string) => boolean): number {
  const filledCells = ({ cells }: Row): string[] => cells.slice(0, 1000).map(shown).filter(Boolean);
  const most = (count: (row: Row) => number): Row | undefined =>
    top.filter((row) => count(row) > 0).sort((a, b) => count(b) - count(a))[0];
  // A row of data may say "hiba" too, but it always has a vehicle number.
  const hasNumber = (row: Row): boolean =>
    filledCells(row).some((text) => /^\P{L}*\d{3}|\d{3}[ -]?\d/u.test(text));
  const known = most((row) => {
    const found = new Set(filledCells(row).filter(isHeading)).size;
    return found === 1 && hasNumber(row) ? 0 : found;
  });
  if (known) return known.number;
  const firstData = top.find((row) => filledCells(row).length > 1 && hasNumber(row))?.number ?? Infinity;
  return most((row) => (row.number < firstData ? filledCells(row).length : 0))?.number ?? 0;
}

function mapColumns(
  headings: string[],
  width: number,
  fields: Field[],
  { mapping = {} }: ImportOptions,
): { columnOf: Map<string, number>; faults: [Field, Wording][] } {
  const keys = headings.map(headingKey);
  const headed = (key: string): number[] => keys.flatMap((other, at) => (key && other === key ? at : []));
  const columnOf = new Map<string, number>();
  const faults = new Map<Field, Wording>();
  const isFree = (at: number): boolean => ![...columnOf.values()].includes(at);
  const take = (field: Field, found: number[]): void => {
    if (found.length === 1) columnOf.set(field.name, found[0]!);
    else if (found.length > 1) faults.set(field, severalColumns(field, found));
  };

  for (const field of fields) {
    const column = mapping[field.name]?.trim();
    if (!column) continue;
    const lettered = /^[A-Z]{1,3}$/.test(column) && columnIndex(column) < width;
    const found = lettered ? [columnIndex(column)] : headed(headingKey(column));
    if (found.length === 0) faults.set(field, fill(texts.noMappedColumn, { column }));
    take(field, found);
  }
  for (const field of fields.filter(({ name }) => mapping[name] === undefined)) {
    const candidates = headingKeysOf(field).map((key) => headed(key).filter(isFree));
    take(field, candidates.find((found) => found.length > 0) ?? []);
  }
  for (const field of fields) {
    const found = columnOf.has(field.name) || (field.name === 'occurredAt' && columnOf.has('date'));
    if (field.required && !found && !faults.has(field))
      faults.set(field, fill(texts.noColumn, { label: field.label, name: field.name }));
  }
  return { columnOf, faults: [...faults] };
}

function severalColumns({ label, name }: Field, found: number[]): Wording {
  const letters = someOf(found.map(columnLetters));
  return fill(texts.severalColumns, { label, letters, name });
}

/** What was guessed about the file, and what of it is not read. */
export function fileWarnings({ text }: Workbook, table: FoundTable, passedOver: string[]): ImportWarning[] {
  const warnings: ImportWarning[] = [];
  const warn = (code: string, message: Wording): void => void warnings.push({ code, message });
  if (text?.guessed) {
    warn('encoding-guessed', fill(texts.encodingGuessed, { encoding: text.encoding }));
  }
  if (passedOver.length > 0) warn('ignored-sheets', fill(texts.ignoredSheets, { names: someOf(passedOver) }));
  const ignored = table.columns.filter(({ field }) => field === null);
  const headings = ignored.map(({ heading, letter }) => heading || letter);
  if (headings.length > 0)
    warn('ignored-columns', fill(texts.ignoredColumns, { names: someOf(headings, 30) }));
  return warnings;
}
