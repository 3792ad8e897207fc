import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { whyNotTheirs } from '#rulebook/permissions';
import { forbidden, invalid, Refusal } from '#rulebook/refusal';
import { obligationLabels } from '#rulebook/vocabulary/labels';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import type { OperatorSettings } from '#rulebook/vocabulary/operator-settings';
import { fill } from '#rulebook/wording';
import type { CommandMetadata } from '../command.js';
import { revisionField } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import { findingsFields, FindingsHandler, recordFindings } from './alarm-findings.js';
import type { Obligation } from './obligation.js';
import { type Decided, type Decider, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkNoneOpen, checkTickedSince } from './preconditions.js';
import { openObligation } from './state.js';

export const completionSchema = z
  .strictObject({ ...findingsFields, ...revisionField })
  .partial()
  .describe(
    '`fitToRun`, `vehicle` and `trainLimits` are for `record-findings`, and `detached` for `ready-report` too.',
  );
export type Completion = z.output<typeof completionSchema>;
type Input = Completion & { code: ObligationCode };

/** Obligations that only their own act completes. */
export const ownRoutes: Partial<Record<ObligationCode, string>> = {
  'written-report': 'written-report',
  repair: 'repair',
  'restore-equipment': 'restoration',
};

export function complete(
  occurrence: Occurrence,
  input: Input,
  metadata: CommandMetadata,
  settings?: OperatorSettings,
): Decided {
  const { actor, now } = metadata;
  const { code, note, notified, detached, occurredAt = now } = input;
  const obligation = theOpenOne(occurrence, code);
  const cause = whyNotTheirs(actor, obligation, occurrence.recordedBy);
  if (cause) throw forbidden(cause);
  checkHasNoOwnRoute(code);
  checkTickedSince(occurrence, occurredAt, now);
  if (code === 'record-findings') return recordFindings(occurrence, input, metadata, settings);

  for (const field of ['fitToRun', 'trainLimits', 'vehicle', 'detached'] as const) {
    if (input[field] === undefined || (field === 'detached' && code === 'ready-report')) continue;
    throw invalid(field, texts.onlyRecordFindings);
  }
  // HB 6.3
  const findings = code === 'ready-report' && openObligation(occurrence, 'record-findings');
  checkNoneOpen(occurrence, findings ? [findings] : [], now);
  return { type: 'ObligationCompleted', occurredAt, data: { code, note, notified, detached } };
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

export class CompleteObligation extends OccurrenceCommand<Input> {}

@CommandHandler(CompleteObligation)
export class CompleteObligationHandler extends FindingsHandler<Input> {
  protected decide: Decider<Input> = async (occurrence, input, metadata) =>
    complete(occurrence, await this.withFullNumber(input, occurrence), metadata, this.assessor.settings);
}
