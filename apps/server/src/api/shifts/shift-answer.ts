import { z } from 'zod';
import { obligationViewSchema } from '#logbook/occurrence/obligation-view';
import { takeoverSchema } from '#logbook/shift/shift';
import { shiftSummarySchema } from '#projections/shifts/list-shifts';
import { occurrenceAnswerSchema } from '../occurrences/occurrence-answers.js';

export const namedShiftSchema = shiftSummarySchema
  .extend({ driverName: z.string().nullable() })
  .meta({ id: 'ShiftSummary' });
export type NamedShift = z.infer<typeof namedShiftSchema>;

export const shiftAnswerSchema = namedShiftSchema
  .extend({
    revision: z.int(),
    reason: z.string().nullable().describe('Why the driver signed off with a written report still owed.'),
    takeovers: z.array(takeoverSchema),
    entries: z.array(occurrenceAnswerSchema).describe('Oldest first.'),
    obligations: z.array(obligationViewSchema).describe('What the driver still owes on them.'),
  })
  .meta({ id: 'Shift' });
export type ShiftAnswer = z.infer<typeof shiftAnswerSchema>;
