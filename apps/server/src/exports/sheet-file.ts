import type { Readable } from 'node:stream';
import type { Table } from '#spreadsheets/sheet';

export const formats = ['csv', 'xlsx'] as const;
export type Format = (typeof formats)[number];

export const mediaTypes: Record<Format, string> = {
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

export async function written(table: Table, format: Format): Promise<Readable> {
  if (format === 'csv') return (await import('#spreadsheets/csv/write-csv')).writeCsv(table);
  return (await import('#spreadsheets/xlsx/write-xlsx')).writeXlsx(table);
}
