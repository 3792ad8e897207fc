import { StreamableFile } from '@nestjs/common';
import { type Table, folded } from '#spreadsheets/sheet';
import { AnswersFile } from '../http/answers.js';
import { type Format, mediaTypes, written } from './sheet-file.js';

export const AnswersSheet = (summary: string): MethodDecorator =>
  AnswersFile(Object.values(mediaTypes), summary);

/** The table as a file named after it. */
export async function download(table: Table, format: Format, suffix: string): Promise<StreamableFile> {
  const name = folded(`${table.name} ${suffix}`).replace(/[^a-z\d]+/g, '-');
  return new StreamableFile(await written(table, format), {
    type: format === 'csv' ? `${mediaTypes.csv}; charset=utf-8` : mediaTypes.xlsx,
    disposition: `attachment; filename="${name}.${format}"`,
  });
}
