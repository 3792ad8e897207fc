import { z } from 'zod';
import { settlementSchema } from '#rulebook/trains/settlement';
import { type Duty, dutySchema, lastSettled, type ObligationCode } from '#rulebook/vocabulary/obligations';
import type { Envelope } from '../envelope.js';

export const obligationSchema = z.object({
  id: z.string(),
  ...dutySchema.shape,
  state: z.enum(['open', 'done', 'waived', 'void']),
  /** When, by whom and with what words it was done, waived or voided. */
  settledAt: z.iso.datetime().nullable(),
  settledBy: z.string().nullable(),
  note: z.string().nullable(),
  notified: z.string().nullable(),
  byEntry: settlementSchema
    .optional()
    .describe('The later test or calculation that settled it. Withdrawing that entry undoes this.'),
});
export type Obligation = z.infer<typeof obligationSchema>;

/** The id names the event that raised it, as a correction can raise a code a second time. */
export function raise(duty: Duty, occurrenceId: string, revision: number): Obligation {
  return { id: `${occurrenceId}.${revision}.${duty.code}`, ...duty, ...unsettled };
}

/** Ends the open ones among these codes. */
export function settle(
  obligations: Obligation[],
  codes: ObligationCode[],
  { occurredAt, actor }: Pick<Envelope, 'occurredAt' | 'actor'>,
  { state, note, notified }: { state: Obligation['state']; note?: string | null; notified?: string },
): Obligation[] {
  const settled = {
    state,
    settledAt: occurredAt,
    settledBy: actor,
    note: note ?? null,
    notified: notified ?? null,
  };
  return obligations.map((obligation) =>
    obligation.state === 'open' && codes.includes(obligation.code)
      ? { ...obligation, ...settled }
      : obligation,
  );
}

const unsettled = { state: 'open', settledAt: null, settledBy: null, note: null, notified: null } as const;

/** Makes those owed again. */
export function unsettle(obligations: Obligation[], codes: ObligationCode[]): Obligation[] {
  const wanted = codes.map((code) => lastSettled(obligations, code));
  return obligations.map((one) => (wanted.includes(one) ? { ...one, ...unsettled } : one));
}
