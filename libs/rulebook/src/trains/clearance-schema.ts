import { z } from 'zod';
import { wordingSchema } from '../input/wording-schema.js';
import { appliedRuleSchema } from '../vocabulary/assessment.js';
import { fitnesses, limitsSchema, reaches } from '../vocabulary/limits.js';
import { dutySchema } from '../vocabulary/obligations.js';

/** Strictest first. */
export const verdicts = ['stop', 'limited', 'unknown', 'clear'] as const;
export type Verdict = (typeof verdicts)[number];

const { maxSpeedKmh, maxSpeedOverPointsKmh, speedSetElsewhere, bans } = limitsSchema.shape;

const boundsSchema = z.object({
  maxSpeedKmh,
  maxSpeedOverPointsKmh,
  speedSetElsewhere,
  to: z.enum([...reaches, 'permit']),
  bans,
});
export type Bounds = z.infer<typeof boundsSchema>;

const ofEntry = {
  reference: z.string().nullable(),
  title: wordingSchema.nullable(),
  vehicle: z.string().nullable(),
};

const causeSchema = z
  .object({
    occurrenceId: z.string().nullable(),
    ...ofEntry,
    binds: z.enum(['vehicle', 'run', 'duty', 'alarm', 'permit']),
    rule: appliedRuleSchema,
    verdict: z.enum(verdicts).describe('What this cause alone makes of the train.'),
    ...boundsSchema.shape,
    spent: z.boolean().describe('The rule’s `destination` or `next-station` has been used up.'),
    endsBy: z
      .array(z.string())
      .describe('Obligation codes, or acts such as `release`, `detached` and `run-end`.'),
  })
  .meta({ id: 'ClearanceCause' });
export type ClearanceCause = z.infer<typeof causeSchema>;

const trainDutySchema = z
  .object({ occurrenceId: z.string(), ...ofEntry, ...dutySchema.shape, label: wordingSchema })
  .meta({ id: 'TrainDuty' });
export type TrainDuty = z.infer<typeof trainDutySchema>;

export const clearanceSchema = z
  .object({
    asOf: z.iso.datetime(),
    train: z.string().nullable(),
    light: z.boolean(),
    verdict: z
      .enum(verdicts)
      .describe('`clear`: the log knows of no obstacle. It is never an authority to move.'),
    ...boundsSchema.shape,
    beforeMoving: z.array(trainDutySchema),
    afterDeparture: z
      .array(trainDutySchema)
      .describe('The other duties that any driver of the train may do.'),
    vehicles: z.array(
      z.object({
        number: z.string(),
        inferred: z.boolean().describe('No driver has named it on this run.'),
        fitness: z.enum(fitnesses),
      }),
    ),
    permits: z.array(
      z.object({
        occurrenceId: z.string(),
        vehicle: z.string(),
        to: z.string(),
        maxSpeedKmh: z.int(),
        until: z.iso.datetime(),
      }),
    ),
    causes: z.array(causeSchema).describe('Strictest first.'),
  })
  .meta({ id: 'Clearance', description: 'May the train move, how fast and how far.' });
export type Clearance = z.infer<typeof clearanceSchema>;
