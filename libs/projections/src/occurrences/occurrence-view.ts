import { z } from 'zod';
import { obligationViews, obligationViewSchema } from '#logbook/occurrence/obligation-view';
import { occurrenceSchema } from '#logbook/occurrence/occurrence';
import { limitsWith, occurrenceStates, releaseBlockers, stateOf } from '#logbook/occurrence/state';
import { titleOf } from '#rulebook/describe';
import { wordingSchema } from '#rulebook/input/wording-schema';
import { mayReadReport } from '#rulebook/permissions';
import { trainLimitsOf } from '#rulebook/trains/train-entry';
import type { Actor } from '#rulebook/vocabulary/actor';
import { appliedRuleSchema } from '#rulebook/vocabulary/assessment';
import { limitsSchema, trainLimitsSchema } from '#rulebook/vocabulary/limits';
import type { WithRelations } from './relations.js';

export const occurrenceViewSchema = occurrenceSchema.extend({
  title: wordingSchema,
  state: z.enum(occurrenceStates),
  limits: limitsSchema.describe('What it sets for its vehicle now.'),
  statusRules: z
    .array(appliedRuleSchema)
    .describe('What another entry or a change of the register adds. `limits` includes it.'),
  permitStands: z.boolean().describe('Its `movePermit` has not been used, overtaken or run out.'),
  trainLimits: trainLimitsSchema,
  obligations: z.array(obligationViewSchema),
  releaseBlockers: z.array(z.string()).describe('The ids of the obligations that stand before a release.'),
  late: z.boolean().describe('Recorded after its shift had ended.'),
  repeatOf: z.guid().nullable().describe('The same fault on this vehicle, released at most 30 days before.'),
  replacedBy: z.array(z.guid()),
  reportFiled: z
    .boolean()
    .describe('`report`, `findings` and `attachments` show only to a report’s readers.'),
});
export type OccurrenceView = z.infer<typeof occurrenceViewSchema>;

/** An occurrence as this reader may see it. */
export function occurrenceView(related: WithRelations, reader: Actor, now: string): OccurrenceView {
  const { occurrence, shift, ...relations } = related;
  return {
    title: titleOf(occurrence.kind, occurrence.facts),
    ...occurrence,
    ...relations,
    state: stateOf(occurrence, now),
    limits: limitsWith(occurrence, relations.statusRules),
    trainLimits: trainLimitsOf(occurrence),
    obligations: obligationViews(occurrence, shift, now),
    releaseBlockers: releaseBlockers(occurrence).map(({ id }) => id),
    reportFiled: occurrence.report !== null,
    ...(!mayReadReport(reader, occurrence) && { report: null, findings: [], attachments: [] }),
  };
}
