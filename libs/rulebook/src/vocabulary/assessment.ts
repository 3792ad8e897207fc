import { z } from 'zod';
import { wordingSchema } from '../input/wording-schema.js';
import { limitsSchema, trainLimitsSchema } from './limits.js';
import { dutySchema, obligationCodes } from './obligations.js';

export const kinds = [
  'log-entry',
  'isolation',
  'defect',
  'fire',
  'overhead-fault',
  'hot-box-alarm',
  'emergency-brake',
  'lineside-fault',
  'incident',
] as const;
export type Kind = (typeof kinds)[number];

export const factsSchema = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));
export type Facts = z.infer<typeof factsSchema>;

/** One rule as it applied to one occurrence. */
export const appliedRuleSchema = z
  .object({
    id: z.string(),
    clause: z.string(),
    /** What follows, and what to do on the spot. */
    text: wordingSchema,
    /** The books are silent here, and this is Footplate's own cautious reading. */
    ownReading: z.boolean(),
    /** What this rule adds to the vehicle's limits. An assessment's `limits` is the merge of these. */
    limits: limitsSchema.partial().optional(),
    /** What it sets for the train's run, and the duty that ends that. Release 0.1.0 stored neither. */
    trainLimits: trainLimitsSchema.partial().optional(),
    until: z.enum(obligationCodes).optional(),
    settles: z
      .array(z.enum(obligationCodes))
      .optional()
      .describe('Duties owed earlier on the run that this entry stands for.'),
    settlesDoubt: z.literal(true).optional().describe('A test that is owed for doubt too.'),
  })
  .meta({ id: 'AppliedRule' });
export type AppliedRule = z.infer<typeof appliedRuleSchema>;

/** The id of the applied rule that carries an occurrence's `driverLimits`. */
export const driverLimitsRule = 'driver-limits';

export const assessmentSchema = z
  .object({
    /** The version of the rules that made it. */
    rulebook: z.string(),
    limits: limitsSchema,
    trainLimits: trainLimitsSchema,
    obligations: z.array(dutySchema),
    rules: z.array(appliedRuleSchema),
    details: z.record(z.string(), z.unknown()),
    /** The operator's settings that it used, by their dotted keys. */
    settings: z.record(z.string(), z.unknown()),
  })
  .meta({ id: 'Assessment' });
export type Assessment = z.infer<typeof assessmentSchema>;
