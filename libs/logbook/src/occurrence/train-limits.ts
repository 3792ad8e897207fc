import { z } from 'zod';
import { titleOf } from '#rulebook/describe';
import { wordingSchema } from '#rulebook/input/wording-schema';
import {
  limitsAnything,
  mergeTrainLimits,
  type TrainLimits,
  trainLimitsSchema,
} from '#rulebook/vocabulary/limits';
import type { Occurrence } from './occurrence.js';
import { openObligation } from './state.js';

/** One occurrence's hold on a train. */
export const trainLimitSchema = z.object({
  occurrenceId: z.guid(),
  reference: z.string(),
  title: wordingSchema,
  limits: trainLimitsSchema,
});
export type TrainLimit = z.infer<typeof trainLimitSchema>;

/** What the occurrence's train may do on that run. Closing the occurrence does not end this. */
export function trainLimitsOf(occurrence: Occurrence): TrainLimits {
  const { withdrawal, kind, assessment, alarmFindings } = occurrence;
  if (withdrawal) return mergeTrainLimits();
  if (kind !== 'hot-box-alarm') return assessment.trainLimits;
  // HB 6.3: the alarm's own limits end with the ready report; those of the findings outlast it.
  const held = openObligation(occurrence, 'ready-report');
  return mergeTrainLimits(held ? assessment.trainLimits : {}, alarmFindings?.trainLimits ?? {});
}

/** Nothing if the occurrence leaves its train free. An alarm shows until its ready report, limits or not. */
export function holdOnTrain(occurrence: Occurrence): TrainLimit[] {
  const { id, reference, kind, facts } = occurrence;
  const limits = trainLimitsOf(occurrence);
  if (!limitsAnything(limits) && !openObligation(occurrence, 'ready-report')) return [];
  return [{ occurrenceId: id, reference, title: titleOf(kind, facts), limits }];
}
