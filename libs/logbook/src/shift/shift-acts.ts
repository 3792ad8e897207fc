import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { wordingSchema } from '#rulebook/input/wording-schema';
import { warningSchema } from '#rulebook/takeover';
import { handbackOutcomes } from '#rulebook/trains/acts';
import { clearanceSchema, verdicts } from '#rulebook/trains/clearance-schema';
import { reaches, trainLimitsSchema } from '#rulebook/vocabulary/limits';
import { vehicleStatusSchema } from '../vehicle/status.js';

const time = z.iso.datetime();

/** What a phone with no signal displayed. Any further member is kept as it came. */
export const shownSchema = z
  .looseObject({
    verdict: z.enum(verdicts).optional(),
    maxSpeedKmh: z.int().min(1).max(400).nullable().optional(),
    to: z.enum([...reaches, 'permit']).optional(),
    ageSeconds: z
      .number()
      .min(0)
      .nullable()
      .optional()
      .describe('How old the phone’s copy was; null if it had none.'),
  })
  .meta({ id: 'Shown' });

export const checksSchema = z
  .union([z.record(text(60), z.boolean()), z.array(text(60)).max(50)])
  .describe('The checks made (E.1 I 3.2.1), by name.');

const ofAct = {
  act: z.int().describe('Its revision in the shift, by which it can be withdrawn.'),
  occurredAt: time,
  recordedAt: time,
};

/** What the driver said and was shown: the vehicle's status, the train's clearance, and the warnings. */
export const takeoverSchema = z
  .object({
    ...vehicleStatusSchema.shape,
    ...ofAct,
    train: z.string().nullable(),
    namedAs: z.string().optional().describe('The former number under which it was taken over.'),
    expectedArrival: time.nullable(),
    with: z.array(z.string()).nullable(),
    newRun: z.boolean().nullable(),
    light: z.boolean(),
    inPerson: z.boolean().nullable(),
    checks: checksSchema.nullable(),
    shown: shownSchema.nullable(),
    clearance: clearanceSchema
      .nullable()
      .describe('As answered at `asOf`. Null for a takeover that release 0.1.0 stored.'),
    trainLimits: trainLimitsSchema.describe(
      'All that the clearance adds to `limits`, for a client that knows no clearance.',
    ),
    trainCauses: z.array(
      z.object({
        occurrenceId: z.guid(),
        reference: z.string(),
        title: wordingSchema,
        limits: trainLimitsSchema,
      }),
    ),
    warnings: z.array(warningSchema),
  })
  .meta({ id: 'Takeover' });
export type Takeover = z.infer<typeof takeoverSchema>;

export const handbackSchema = z
  .object({
    ...ofAct,
    vehicle: z.string(),
    train: z.string().nullable().describe('The driver’s, as far as the log knew on receiving it.'),
    outcome: z.enum(handbackOutcomes),
    place: z.string().nullable(),
    odometerKm: z.number().nullable(),
    note: z.string().nullable(),
    warnings: z.array(warningSchema),
  })
  .meta({ id: 'Handback' });
export type Handback = z.infer<typeof handbackSchema>;

export const withdrawnActSchema = z
  .object({
    act: z.int(),
    type: z.enum(['takeover', 'handback']),
    vehicle: z.string(),
    train: z.string().nullable(),
    actAt: time.describe('Where the act stood among the others.'),
    reason: z.string(),
    at: time,
    by: z.string(),
  })
  .meta({ id: 'WithdrawnAct' });
export type WithdrawnAct = z.infer<typeof withdrawnActSchema>;

/** What an event holds of an act. The rest is in its envelope. */
export type ActData<Act> = Omit<Act, keyof typeof ofAct>;
