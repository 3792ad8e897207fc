import { z } from 'zod';
import { wordingSchema } from '#rulebook/input/wording-schema';
import { appliedRuleSchema, assessmentSchema, factsSchema, kinds } from '#rulebook/vocabulary/assessment';
import { limitsSchema, trainLimitsSchema } from '#rulebook/vocabulary/limits';
import { owners } from '#rulebook/vocabulary/obligations';
import { locationSchema } from '#rulebook/vocabulary/occurrence-input';
import { obligationSchema } from './obligation.js';

const time = z.iso.datetime();
/** When something was done, and by which account. */
const act = z.object({ at: time, by: z.string() });

/** What the recorder said. A correction can change any of it. */
export const entrySchema = z.object({
  occurredAt: time,
  train: z.string().nullable(),
  location: locationSchema.nullable(),
  description: z.string(),
  facts: factsSchema,
  driverLimits: limitsSchema.partial().nullable(),
});
export type Entry = z.infer<typeof entrySchema>;

export const deferralSchema = act.extend({ until: time, reason: z.string() });
export const movePermitSchema = act.extend({
  to: z.string(),
  maxSpeedKmh: z.int(),
  until: time,
  reason: z.string(),
});

export const factors = ['causal', 'contributing', 'systemic'] as const;
const findingSchema = act.extend({ text: z.string(), factor: z.enum(factors).nullable() });

const attachmentSchema = act
  .extend({ sha256: z.string(), name: z.string(), mediaType: z.string(), size: z.int() })
  .meta({ id: 'Attachment' });
export type Attachment = z.infer<typeof attachmentSchema>;

const labelled = z.object({ name: z.string(), label: wordingSchema });

/** All that a filed report shows, so that it reads the same whatever is renamed or corrected later. */
export const filedReportSchema = act
  .extend({
    receivedAt: time.describe('When it reached the server; `at` is when its signer says that it was signed.'),
    signerName: z.string(),
    operatorName: z.string(),
    items: z.array(labelled.extend({ value: z.string(), clause: z.string().optional() })),
    title: wordingSchema,
    entry: entrySchema,
    describedFacts: z.array(labelled.extend({ value: wordingSchema })),
    assessment: assessmentSchema,
    obligations: z.array(obligationSchema),
    attachments: z.array(attachmentSchema),
  })
  .meta({ id: 'FiledReport' });
export type FiledReport = z.infer<typeof filedReportSchema>;

const pastActSchema = act.extend({
  act: z.string().describe('Such as `repair`, `release`, `completion` or `reopening`.'),
  undone: z.boolean().describe('A later act has undone or replaced it.'),
  data: z.record(z.string(), z.unknown()),
});
export type PastAct = z.infer<typeof pastActSchema>;

export const occurrenceSchema = entrySchema.extend({
  id: z.guid(),
  revision: z.int(),
  reference: z.string().describe('Short enough for the radio. No key: two occurrences may share one.'),
  kind: z.enum(kinds),
  vehicle: z.string().nullable(),
  recordedAt: time,
  recordedBy: z.string(),
  byDriver: z.boolean(),
  shiftId: z.guid().nullable(),
  replaces: z.guid().nullable(),
  imported: z.boolean(),
  assessment: assessmentSchema.describe('What the rules made of the entry, as last corrected.'),
  assessedAt: time.describe('When it was recorded, or last assessed again.'),
  formerTrain: z
    .string()
    .nullable()
    .describe('The train that a correction removed, and whose run it still binds.'),
  obligations: z.array(obligationSchema),
  tightenedAt: time.describe('When it was recorded, or its limits last became stricter.'),
  limitedAt: time.nullable().describe('When it last gave a reason to end the vehicle’s move permits.'),
  corrections: z.array(act.extend({ reason: z.string(), before: entrySchema.partial() })),
  depotLimits: z.array(act.extend({ reason: z.string(), rule: appliedRuleSchema })),
  alarmFindings: act
    .extend({
      note: z.string(),
      fitToRun: z.boolean(),
      trainLimits: trainLimitsSchema,
      rules: z.array(appliedRuleSchema),
    })
    .nullable(),
  detachment: act.nullable().describe('When the vehicle that caused an alarm was taken out of its train.'),
  deferral: deferralSchema.nullable(),
  movePermit: movePermitSchema.nullable(),
  repair: act
    .extend({
      work: z.string(),
      awaitsRelease: z
        .literal(true)
        .optional()
        .describe('The vehicle was unfit by this entry and another together.'),
    })
    .nullable(),
  restoration: act.extend({ note: z.string().nullable() }).nullable(),
  release: act.extend({ note: z.string().nullable() }).nullable(),
  withdrawal: act.extend({ reason: z.string() }).nullable(),
  withdrawalAgreed: act
    .extend({ reason: z.string(), role: z.enum(owners), awaits: z.enum(owners) })
    .nullable()
    .describe('The first of two roles that must both agree to its withdrawal.'),
  pastActs: z
    .array(pastActSchema)
    .describe('The acts that no other field shows: those undone, and those that undid them.'),
  report: filedReportSchema.nullable(),
  findings: z.array(findingSchema),
  attachments: z.array(attachmentSchema),
});
export type Occurrence = z.infer<typeof occurrenceSchema>;

export function entryOf({ occurredAt, train, location, description, facts, driverLimits }: Entry): Entry {
  return { occurredAt, train, location, description, facts, driverLimits };
}
