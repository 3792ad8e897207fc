import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { assessFindings } from '#rulebook/alarm-findings';
import { isBlank, optionalText } from '#rulebook/input/text';
import { instant, refuseFuture } from '#rulebook/input/time';
import { obligationLabels } from '#rulebook/labels';
import { mergeTrainLimits, trainLimitsSchema } from '#rulebook/limits';
import type { ObligationCode } from '#rulebook/obligations';
import { InvalidInput } from '#rulebook/wording';
import type { Asking } from '../actor.js';
import { revisionField } from '../logbook.js';
import { invalid, Refused } from '../refusal.js';
import type { Obligation } from './obligation.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { forbidden, whyNotTheirs } from './permissions.js';
import { checkNoneOpen } from './preconditions.js';
import { openObligation } from './standing.js';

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

export function complete(occurrence: Occurrence, input: Input, { actor, now }: Asking): Decided {
  const { code, note, notified, occurredAt = now } = input;
  const obligation = theOpenOne(occurrence, code);
  const cause = whyNotTheirs(actor, obligation, occurrence.recordedBy);
  if (cause) throw forbidden(cause);
  checkHasNoOwnRoute(code);
  refuseFuture('occurredAt', occurredAt, now);
  if (code === 'record-findings') return { ...recordFindings(occurrence, input), occurredAt };

  for (const field of ['fitToRun', 'trainLimits'] as const) {
    if (input[field] === undefined) continue;
    throw invalid(field, {
      hu: 'Csak a record-findings teendőnél adható meg.',
      en: 'Only for record-findings.',
    });
  }
  // HB 6.3
  const findings = code === 'ready-report' && openObligation(occurrence, 'record-findings');
  checkNoneOpen(occurrence, findings ? [findings] : [], now);
  return { type: 'ObligationCompleted', occurredAt, data: { code, note, notified } };
}

export function theOpenOne(occurrence: Occurrence, code: ObligationCode): Obligation {
  const obligation = openObligation(occurrence, code);
  if (obligation) return obligation;
  const { hu, en } = obligationLabels[code];
  throw occurrence.obligations.some((raised) => raised.code === code)
    ? new Refused(409, 'obligation-settled', {
        hu: `Ez a teendő már nem nyitott: ${hu} (${code}).`,
        en: `This obligation is no longer open: ${en} (${code}).`,
      })
    : new Refused(404, 'obligation-not-found', {
        hu: `Ehhez a bejegyzéshez nem tartozik ilyen teendő: ${hu} (${code}).`,
        en: `This occurrence has no such obligation: ${en} (${code}).`,
      });
}

function checkHasNoOwnRoute(code: ObligationCode): void {
  const route = ownRoutes[code];
  if (route === undefined) return;
  throw new Refused(409, 'has-own-route', {
    hu: `Ezt a teendőt (${code}) a POST /occurrences/:id/${route} teljesíti.`,
    en: `This obligation (${code}) is completed by POST /occurrences/:id/${route}.`,
  });
}

function recordFindings(
  occurrence: Occurrence,
  { note = '', notified, fitToRun, trainLimits }: Input,
): Decided {
  if (isBlank(note) || fitToRun === undefined) {
    const message = {
      hu: 'Hiányzik; a vizsgálat eredményéhez kötelező (HB 6.3).',
      en: 'Missing; the findings of the inspection require it (HB 6.3).',
    };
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

@CommandHandler(CompleteObligation)
export class CompleteObligationHandler extends OccurrenceHandler<Input> {
  protected decide = complete;
}
