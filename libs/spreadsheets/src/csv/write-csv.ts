import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import { shown, type Table, type Value } from '../sheet.js';
import { guarded } from './formula-guard.js';

/**
 * CSV as Hungarian Excel expects it on a double click: UTF-8 with its mark, semicolons, decimal commas.
 * There is no `sep=` line, because Excel ignores the mark when it sees one.
 */
export function writeCsv(table: Table): Readable {
  return Readable.from(pieces(table), { objectMode: false });
}

async function* pieces({ columns, rows }: Table): AsyncGenerator<string> {
  yield `\ufeff${lines([columns.map(({ heading }) => heading)])}`;
  for await (const batch of rows) yield lines(batch);
}

function lines(rows: Value[][]): string {
  return stringify(
    rows.map((row) => row.map(fieldOf)),
    // Commas and tabs are quoted too, for a program that splits at them.
    { delimiter: ';', record_delimiter: '\r\n', quoted_match: /[\r\n,\t]/ },
  );
}

function fieldOf(value: Value): string {
  if (typeof value === 'string') return guarded(value);
  return typeof value === 'number' ? String(value).replace('.', ',') : shown(value ?? '');
}
