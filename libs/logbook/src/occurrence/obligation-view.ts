import { z } from 'zod';
import { wordingSchema } from '#rulebook/input/wording-schema';
import { obligationLabels } from '#rulebook/vocabulary/labels';
import { obligationSchema } from './obligation.js';
import type { Occurrence } from './occurrence.js';

export const obligationStates = ['open', 'overdue', 'done', 'waived', 'void'] as const;

export const obligationViewSchema = obligationSchema
  .extend({
    state: z.enum(obligationStates),
    label: wordingSchema,
    occurrenceId: z.guid(),
    reference: z.string(),
    vehicle: z.string().nullable(),
    train: z.string().nullable(),
    assignee: z.string().nullable().describe('The account that owes a driver’s obligation.'),
  })
  .meta({ id: 'Obligation' });

export type ObligationView = z.infer<typeof obligationViewSchema>;

/** The shift that an entry belongs to; `endedAt` is null while it is open. */
export interface ShiftEnd {
  endedAt: string | null;
}

export function obligationViews(
  occurrence: Occurrence,
  shift: ShiftEnd | null,
  now: string,
): ObligationView[] {
  const { id: occurrenceId, reference, vehicle, train, recordedBy } = occurrence;
  return occurrence.obligations.map((obligation) => {
    const dueAt = obligation.due === 'sign-off' && shift ? shift.endedAt : obligation.dueAt;
    const overdue = obligation.state === 'open' && dueAt !== null && dueAt <= now;
    // On Node 20 a literal that starts with a spread and then adds fields is several times slower.
    return {
      occurrenceId,
      ...obligation,
      dueAt,
      state: overdue ? 'overdue' : obligation.state,
      // An investigator's words are findings, which not every reader of the log may see.
      note: obligation.owner === 'investigator' ? null : obligation.note,
      label: obligationLabels[obligation.code],
      reference,
      vehicle,
      train,
      assignee: obligation.owner === 'driver' ? recordedBy : null,
    };
  });
}
