import { z } from 'zod';
import { type Duty, dutySchema } from '#rulebook/vocabulary/obligations';

export const obligationSchema = z.object({
  id: z.string(),
  ...dutySchema.shape,
  state: z.enum(['open', 'done', 'waived', 'void']),
  /** When, by whom and with what words it was done, waived or voided. */
  settledAt: z.iso.datetime().nullable(),
  settledBy: z.string().nullable(),
  note: z.string().nullable(),
  notified: z.string().nullable(),
});
export type Obligation = z.infer<typeof obligationSchema>;

/** The id names the event that raised it, as a correction can raise a code a second time. */
export function raise(duty: Duty, occurrenceId: string, revision: number): Obligation {
  return {
    id: `${occurrenceId}.${revision}.${duty.code}`,
    ...duty,
    state: 'open',
    settledAt: null,
    settledBy: null,
    note: null,
    notified: null,
  };
}
