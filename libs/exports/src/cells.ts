import { dayMs, instantsOf, readingAt } from '#rulebook/input/budapest-clock';
import type { Language, Wording } from '#rulebook/wording';
import type { Table, Value } from '#spreadsheets/sheet';
import texts from './texts.json' with { type: 'json' };

export interface ExportColumn<Item> {
  heading: Wording;
  width: number;
  /** A wording is written in the export's language. */
  value(item: Item): Value | Wording | undefined;
}

/** An item with a way to name the accounts that it mentions. */
export type Named<Item> = Item & { nameOf: (account: string) => string };

export function column<Item>(
  heading: Wording,
  width: number,
  value: ExportColumn<Item>['value'],
): ExportColumn<Item> {
  return { heading, width, value };
}

export function tableOf<Item>(
  name: Wording,
  columns: ExportColumn<Item>[],
  pages: AsyncIterable<Item[]>,
  language: Language,
): Table {
  const cell = (value: Value | Wording = null): Value =>
    typeof value === 'object' && value && 'hu' in value ? value[language] : value;
  async function* rows(): AsyncGenerator<Value[][]> {
    for await (const items of pages) {
      yield items.map((item) => columns.map(({ value }) => cell(value(item))));
    }
  }
  return {
    name: name[language],
    columns: columns.map(({ heading, width }) => ({ heading: heading[language], width })),
    rows: rows(),
  };
}

const iso = (milliseconds: number): string => new Date(milliseconds).toISOString();

/** Budapest time. A date cell has no zone, so a time in the hour that the clock change repeats is text. */
export function timeCell(at: string | null | undefined): Value {
  if (!at) return null;
  const [time, reading] = [Date.parse(at), readingAt(Date.parse(at))];
  const local = iso(reading).slice(0, 19);
  const repeats = local.slice(11, 13) === '02' && instantsOf(reading).length > 1;
  return repeats ? `${local.replace('T', ' ')}+0${(reading - time) / 3_600_000}:00` : { local };
}

/** Written so that an import reads the very same moment, which takes a bare date for the end of its day. */
export function validityCell(until: string | null): Value {
  if (!until) return null;
  const reading = readingAt(Date.parse(until));
  if ((reading + 1) % dayMs === 0) return { local: iso(reading).slice(0, 10) };
  return reading % dayMs === 0 || reading % 1000 !== 0 ? until : timeCell(until);
}

export const yesOrNo = (flag: boolean): Wording => (flag ? texts.yes : texts.no);
