import type { Wording } from '#rulebook/wording';
import { columnIndex, columnLetters, type Row, type Sheet, shown, type Workbook } from '#spreadsheets/sheet';
import { type Field, headingKey, headingKeysOf } from './fields.js';
import type { ImportOptions } from './import-options.js';
import { type ImportError, type ImportReport, someOf } from './import-report.js';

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
    refuse({ hu: `Nincs ilyen munkalap. Ezek vannak: ${names}`, en: `No such sheet. There are: ${names}` });
  } else if (complete.length > 1) {
    const names = someOf(complete.map(({ sheet }) => sheet.name));
    refuse({
      hu: `Több munkalap is importálható (${names}). Válassza ki, melyik legyen (sheet).`,
      en: `Several sheets could be imported (${names}). Choose one with the sheet option.`,
    });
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
  const texts = ({ cells }: Row): string[] => cells.slice(0, 1000).map(shown).filter(Boolean);
  const most = (count: (row: Row) => number): Row | undefined =>
    top.filter((row) => count(row) > 0).sort((a, b) => count(b) - count(a))[0];
  // A row of data may say "hiba" too, but it always has a vehicle number.
  const hasNumber = (row: Row): boolean => texts(row).some((text) => /^\P{L}*\d{3}|\d{3}[ -]?\d/u.test(text));
  const known = most((row) => {
    const found = new Set(texts(row).filter(isHeading)).size;
    return found === 1 && hasNumber(row) ? 0 : found;
  });
  if (known) return known.number;
  const firstData = top.find((row) => texts(row).length > 1 && hasNumber(row))?.number ?? Infinity;
  return most((row) => (row.number < firstData ? texts(row).length : 0))?.number ?? 0;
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
    if (found.length === 0) {
      faults.set(field, { hu: `Nincs „${column}” oszlop.`, en: `There is no column “${column}”.` });
    }
    take(field, found);
  }
  for (const field of fields.filter(({ name }) => mapping[name] === undefined)) {
    const candidates = headingKeysOf(field).map((key) => headed(key).filter(isFree));
    take(field, candidates.find((found) => found.length > 0) ?? []);
  }
  for (const field of fields) {
    const found = columnOf.has(field.name) || (field.name === 'occurredAt' && columnOf.has('date'));
    if (field.required && !found && !faults.has(field)) faults.set(field, noColumn(field));
  }
  return { columnOf, faults: [...faults] };
}

function noColumn({ label, name }: Field): Wording {
  return {
    hu: `Nincs „${label.hu}” oszlop. Ha más a neve, rendelje hozzá (mapping: ${name}).`,
    en: `There is no column “${label.en}” or “${label.hu}”. If it has another name, map it to ${name}.`,
  };
}

function severalColumns({ label, name }: Field, found: number[]): Wording {
  const letters = someOf(found.map(columnLetters));
  return {
    hu: `Több „${label.hu}” oszlop van (${letters}). Rendelje hozzá az egyiket a betűjelével (mapping: ${name}).`,
    en: `There are several “${label.en}” columns (${letters}). Map one of them to ${name} by its letter.`,
  };
}
