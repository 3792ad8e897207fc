import { parse } from 'csv-parse/sync';

const separators = [';', '\t', ',', '|'];

export interface Layout {
  separator: string;
  /** The number of fields in most rows. */
  width: number;
}

/** Picks the separator that finds the most headings, then the one that cuts the most rows alike. */
export function findLayout(sample: string, isHeading: (text: string) => boolean, declared?: string): Layout {
  const tried = (declared ? [declared] : separators).map((separator) => {
    const records: string[][] = parse(sample, {
      delimiter: separator,
      record_delimiter: ['\r\n', '\n', '\r'],
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      skip_records_with_error: true,
      to: 100,
    });
    const rowsOfWidth = new Map<number, number>();
    for (const { length } of records) {
      if (length > 1) rowsOfWidth.set(length, (rowsOfWidth.get(length) ?? 0) + 1);
    }
    const [width, alike] = [...rowsOfWidth].sort((a, b) => b[1] - a[1])[0] ?? [1, 0];
    const headings = Math.max(0, ...records.map((record) => record.filter(isHeading).length));
    return { separator, width, alike, headings };
  });
  const [best] = tried.sort((a, b) => b.headings - a.headings || b.alike - a.alike || b.width - a.width);
  return { separator: best!.separator, width: best!.width };
}
