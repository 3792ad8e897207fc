import { z } from 'zod';
import { wordingSchema } from '#rulebook/input/wording-schema';
import { fill, joined, type Wording } from '#rulebook/wording';
import { mostErrorsListed } from './import-limits.js';
import texts from './texts.json' with { type: 'json' };

const errorSchema = z.object({
  row: z.int().nullable().describe('As a spreadsheet numbers it; null for the file as a whole.'),
  column: z.string().nullable().describe('The heading in the file, or the letter if it has none.'),
  field: z.string(),
  message: wordingSchema,
});
export type ImportError = z.infer<typeof errorSchema>;

const warningSchema = z.object({
  code: z.string(),
  message: wordingSchema,
  rows: z.array(z.int()).optional(),
  vehicles: z.array(z.string()).optional(),
});
export type ImportWarning = z.infer<typeof warningSchema>;

export const importReportSchema = z
  .object({
    dryRun: z.boolean(),
    imported: z.int().describe('Rows written, or in a dry run the rows that would be.'),
    skipped: z.int().describe('Rows that are there already.'),
    errors: z.array(errorSchema),
    errorCount: z.int().describe(`Only the first ${mostErrorsListed} are listed.`),
    warnings: z.array(warningSchema),
    file: z
      .object({
        format: z.enum(['csv', 'xlsx']),
        encoding: z.string().nullable(),
        separator: z.string().nullable(),
        sheets: z.array(z.string()),
        sheet: z.string().nullable(),
        headerRow: z.int(),
      })
      .nullable(),
    fields: z.array(z.object({ name: z.string(), label: wordingSchema, required: z.boolean() })),
    columns: z.array(
      z.object({
        letter: z.string(),
        heading: z.string(),
        field: z.string().nullable(),
        samples: z.array(z.string()),
      }),
    ),
    preview: z
      .array(z.object({ row: z.int(), values: z.record(z.string(), z.unknown()) }))
      .describe('The first good rows, as they would be stored.'),
    unknownStates: z.array(z.string()).describe('Words that the `states` option has to explain.'),
  })
  .meta({ id: 'ImportReport' });
export type ImportReport = z.infer<typeof importReportSchema>;

/** The file has faults, and nothing of it was written. */
export class ImportRefused extends Error {
  readonly detail: Wording;
  readonly errors: ImportError[];
  readonly members: Omit<ImportReport, 'errors'>;

  constructor(
    readonly report: ImportReport,
    readonly code = 'import-refused',
    readonly status = 422,
  ) {
    super('The import was refused');
    const { errors, ...members } = report;
    this.errors = errors;
    this.members = members;
    const { errorCount: count } = report;
    const first = placed(errors[0]!);
    this.detail =
      count > 1 ? fill(texts.refusedForFaults, { count, first }) : fill(texts.refusedForFault, { first });
  }
}

/** The message, led by its row and column. */
export function placed({ row, column, message }: ImportError): Wording {
  const place = joined(
    [row !== null && fill(texts.row, { row }), column !== null && fill(texts.column, { column })],
    ', ',
  );
  return joined([place.en !== '' && place, message], ': ');
}

/** The first few of a list, for a message. */
export function someOf(items: (string | number)[], most = 10): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ', …' : '');
}

/** A warning about some rows, or none if there are none. */
export function aboutRows(code: string, rows: number[], words: Wording): ImportWarning[] {
  if (rows.length === 0) return [];
  const message = fill(texts.aboutRows, { words, count: rows.length, rows: someOf(rows) });
  return [{ code, message, rows: rows.slice(0, mostErrorsListed) }];
}
