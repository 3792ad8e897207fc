import { z } from 'zod';
import { obligationViewSchema } from '#logbook/occurrence/obligation-view';
import { handbackSchema, takeoverSchema, withdrawnActSchema } from '#logbook/shift/shift-acts';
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
    takeovers: z.array(takeoverSchema).describe('Those that stand, in the order in which they happened.'),
    handbacks: z.array(handbackSchema),
    withdrawnActs: z.array(withdrawnActSchema),
    entries: z.array(occurrenceAnswerSchema).describe('Oldest first.'),
    obligations: z.array(obligationViewSchema).describe('What the driver still owes on them.'),
  })
  .meta({ id: 'Shift' });
export type ShiftAnswer = z.infer<typeof shiftAnswerSchema>;
