import texts from './texts.json' with { type: 'json' };

export const encodings = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1250', 'iso-8859-2'] as const;

export type Encoding = (typeof encodings)[number];

export interface Wording {
  hu: string;
  en: string;
}

/** A date cell has no zone: `2026-03-14`, `06:42:00` or `2026-03-14T06:42:00`. */
export interface DateCell {
  local: string;
}

/** What a spreadsheet shows in place of a value, such as `#N/A`, or `=` for a formula never worked out. */
export interface ErrorCell {
  error: string;
}

/** Text is trimmed, and an empty cell is `''`. */
export type Cell = string | number | boolean | DateCell | ErrorCell;

/** A row that holds something, with the number that a spreadsheet program shows beside it. */
export interface Row {
  number: number;
  cells: Cell[];
}

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Reads from the top each time, in batches small enough to leave the event loop free between them. */
  rows(): AsyncIterable<Row[]>;
  /** Whether it has more rows than this; quicker than reading them. */
  exceeds(rows: number): Promise<boolean>;
}

export interface Workbook {
  format: 'csv' | 'xlsx';
  sheets: Sheet[];
  /** How a CSV file was read. `width` is the number of fields in most of its rows. */
  text?: { encoding: string; guessed: boolean; separator: string; width: number };
}

export interface Column {
  heading: string;
  /** In characters. */
  width: number;
  /** What is typed into it later stays text, as a long number must. */
  text?: boolean;
}

/** A table to write. Its rows are asked for only as fast as the output is taken. */
export interface Table {
  name: string;
  columns: Column[];
  rows: AsyncIterable<Value[][]> | Iterable<Value[][]>;
}

export type Value = string | number | DateCell | null;

/** The file as a whole cannot be read. */
export class UnreadableFile extends Error {
  constructor(
    readonly code: 'unreadable-file' | 'file-too-large',
    readonly detail: Wording,
    readonly row?: number,
  ) {
    super(detail.en);
  }
}

export const unreadable = (detail: Wording, row?: number): UnreadableFile =>
  new UnreadableFile('unreadable-file', detail, row);

/** The rulebook's `fill` for plain values, as this library imports nothing of ours. */
export function fill({ hu, en }: Wording, values: Record<string, string | number>): Wording {
  const filled = (text: string): string =>
    text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
  return { hu: filled(hu), en: filled(en) };
}

/** Normalising a run of combining marks takes quadratic time: minutes for one of 1 MiB. */
const endlessMarks = /(?:^|[^\p{M}\p{Grapheme_Extend}])[\p{M}\p{Grapheme_Extend}]{201}/u;

/** A text from a file, as a cell holds it. */
export function cellText(text: string): string {
  if (text.length <= 200 || !endlessMarks.test(text)) return text.trim();
  throw unreadable(texts.letterInOneFiles);
}

/** The cell as text. */
export function shown(cell: Cell | undefined = ''): string {
  if (typeof cell !== 'object') return String(cell);
  return 'error' in cell ? cell.error : cell.local.replace('T', ' ');
}

/** `A` for 0, `AA` for 26. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** The column of `AA` or of `AA12`. */
export function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + (reference.charCodeAt(at) & 31);
  return index - 1;
}

/** The same for every spelling of a word: without case, accents or extra spaces. */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

export interface ReadOptions {
  /** The most that an XLSX file may unpack to. */
  mostUnpackedBytes: number;
  /** For a CSV file that does not mark its own. */
  encoding?: Encoding;
  /** The separator that finds the most headings is taken to be the file's. */
  isHeading?: (text: string) => boolean;
}
