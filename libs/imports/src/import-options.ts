import { z } from 'zod';
import { refuse } from '#rulebook/input/parse';
import { text } from '#rulebook/input/text';
import { dateOrders } from '#spreadsheets/date-text';
import { encodings } from '#spreadsheets/sheet';
import { type Field, fleetFields, logFields } from './fields.js';
import texts from './texts.json' with { type: 'json' };

/** A query parameter that holds JSON. */
function json<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>, string> {
  return z
    .string()
    .transform((typed, ctx): unknown => {
      try {
        return JSON.parse(typed);
      } catch {
        return refuse(ctx, texts.mustJsonObject);
      }
    })
    .pipe(schema as z.ZodType<z.output<Schema>>);
}

function mappingOf(fields: Field[]): z.ZodType<Record<string, string | null | undefined>, string> {
  const columns = Object.fromEntries(fields.map(({ name }) => [name, text(200).nullable().optional()]));
  return json(z.strictObject(columns)).describe(
    `A JSON object that gives a field its column, by heading or by letter, or null for none. The fields: ${fields.map(({ name }) => name).join(', ')}.`,
  );
}

export const fleetOptionsSchema = z.strictObject({
  dryRun: z
    .stringbool({ truthy: ['true', '1', 'yes', ''], falsy: ['false', '0', 'no'] })
    .default(false)
    .describe('Check the file and say what would happen, but write nothing.'),
  mapping: mappingOf(fleetFields).optional(),
  sheet: text(200).optional().describe('The sheet to read, if more than one has the columns.'),
  headerRow: z.coerce
    .number()
    .int()
    .min(0)
    .max(1000)
    .optional()
    .describe('The row of the headings, if it is not found; 0 if there is none.'),
  dateOrder: z.enum(dateOrders).optional().describe('How to read 03/04/2026: day first or month first.'),
  encoding: z.enum(encodings).optional().describe('For a CSV file that does not mark its own.'),
});

export const logOptionsSchema = fleetOptionsSchema.extend({
  mapping: mappingOf(logFields).optional(),
  states: json(z.record(text(200), z.enum(['open', 'closed'])))
    .optional()
    .describe('A JSON object that says of the log’s own words for a state which are `open`, which `closed`.'),
});

export type ImportOptions = z.output<typeof logOptionsSchema>;

export const importKinds = ['vehicles', 'log'] as const;
export type ImportKind = (typeof importKinds)[number];

export interface ImportRequest {
  what: ImportKind;
  bytes: Buffer;
  options: ImportOptions;
}
