import { z } from 'zod';
import { assessFindings } from '#rulebook/alarm-findings';
import { isBlank, optionalText } from '#rulebook/input/text';
import { instant, refuseFuture } from '#rulebook/input/time';
import { whyNotTheirs } from '#rulebook/permissions';
import { forbidden, invalid, Refusal } from '#rulebook/refusal';
import { obligationLabels } from '#rulebook/vocabulary/labels';
import { mergeTrainLimits, trainLimitsSchema } from '#rulebook/vocabulary/limits';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import { fill, InvalidInput } from '#rulebook/wording';
import type { CommandMetadata } from '../command.js';
import { revisionField } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import type { Obligation } from './obligation.js';
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkNoneOpen } from './preconditions.js';
import { openObligation } from './state.js';

export const completionSchema = z.strictObject({
  note: optionalText().optional(),
  notified: optionalText(500).optional().describe('Who was told.'),
  occurredAt: instant.optional(),
  fitToRun: z.boolean().optional().describe('For `record-findings`, where it is required.'),
  trainLimits: trainLimitsSchema.partial().optional().describe('For `record-findings`.'),
  ...revisionField,
});
export type Completion = z.output<typeof completionSchema>;
type Input = Completion & { code: ObligationCode };

/** Obligations that only their own act completes. */
export const ownRoutes: Partial<Record<ObligationCode, string>> = {
  'written-report': 'written-report',
  repair: 'repair',
  'restore-equipment': 'restoration',
};

export function complete(occurrence: Occurrence, input: Input, { actor, now }: CommandMetadata): Decided {
  const { code, note, notified, occurredAt = now } = input;
  const obligation = theOpenOne(occurrence, code);
  const cause = whyNotTheirs(actor, obligation, occurrence.recordedBy);
  if (cause) throw forbidden(cause);
  checkHasNoOwnRoute(code);
  refuseFuture('occurredAt', occurredAt, now);
  if (code === 'record-findings') return { ...recordFindings(occurrence, input), occurredAt };

  for (const field of ['fitToRun', 'trainLimits'] as const) {
    if (input[field] === undefined) continue;
    throw invalid(field, texts.onlyRecordFindings);
  }
  // HB 6.3
  const findings = code === 'ready-report' && openObligation(occurrence, 'record-findings');
  checkNoneOpen(occurrence, findings ? [findings] : [], now);
  return { type: 'ObligationCompleted', occurredAt, data: { code, note, notified } };
}

export function theOpenOne(occurrence: Occurrence, code: ObligationCode): Obligation {
  const obligation = openObligation(occurrence, code);
  if (obligation) return obligation;
  const named = { obligation: obligationLabels[code], code };
  throw occurrence.obligations.some((raised) => raised.code === code)
    ? new Refusal(409, 'obligation-settled', fill(texts.obligationSettled, named))
    : new Refusal(404, 'obligation-not-found', fill(texts.noSuchObligation, named));
}

function checkHasNoOwnRoute(code: ObligationCode): void {
  const route = ownRoutes[code];
  if (route === undefined) return;
  throw new Refusal(409, 'has-own-route', fill(texts.thisObligationCodeCompleted, { code, route }));
}

function recordFindings(
  occurrence: Occurrence,
  { note = '', notified, fitToRun, trainLimits }: Input,
): Decided {
  if (isBlank(note) || fitToRun === undefined) {
    const message = texts.missing;
    const missing = [...(isBlank(note) ? ['note'] : []), ...(fitToRun === undefined ? ['fitToRun'] : [])];
    throw new InvalidInput(missing.map((field) => ({ field, message })));
  }
  const { rules, obligations } = assessFindings({ fitToRun, hasVehicle: occurrence.vehicle !== null });
  const raised = obligations.filter(({ code }) => !openObligation(occurrence, code));
  return {
    type: 'AlarmFindingsRecorded',
    data: { note, notified, fitToRun, trainLimits: mergeTrainLimits(trainLimits ?? {}), rules, raised },
  };
}

export class CompleteObligation extends OccurrenceCommand<Input> {}
export const CompleteObligationHandler = handlerOf(CompleteObligation, complete);
