import type { Readable } from 'node:stream';
import type { Table } from './sheet.js';

export const formats = ['csv', 'xlsx'] as const;
export type Format = (typeof formats)[number];

export const mediaTypes: Record<Format, string> = {
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

export async function written(table: Table, format: Format): Promise<Readable> {
  if (format === 'csv') return (await import('./csv/write-csv.js')).writeCsv(table);
  return (await import('./xlsx/write-xlsx.js')).writeXlsx(table);
}
