import { isDeepStrictEqual } from 'node:util';
import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { refuse } from '#rulebook/input/parse';
import { text } from '#rulebook/input/text';
import { instant, refuseFuture } from '#rulebook/input/time';
import { trainNumber } from '#rulebook/input/train-number';
import { whyNotLoosen } from '#rulebook/permissions';
import { forbidden, invalid } from '#rulebook/refusal';
import { hasRole } from '#rulebook/vocabulary/actor';
import type { Facts } from '#rulebook/vocabulary/assessment';
import { limitsAnything } from '#rulebook/vocabulary/limits';
import { driverLimitsSchema, locationSchema, subjectOf } from '#rulebook/vocabulary/occurrence-input';
import type { CommandMetadata } from '../command.js';
import { Logbook, revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import texts from '../texts.json' with { type: 'json' };
import { assessCorrection } from './assess-again.js';
import { type Assess, Assessor } from './assessor.js';
import { consequencesOf } from './consequences.js';
import { loosensElsewhere } from './loosens-elsewhere.js';
import { type Decided, OccurrenceCommand, OccurrenceHandler } from './occurrence-command.js';
import { type Entry, entryOf, type Occurrence } from './occurrence.js';
import { checkMayCorrect } from './permissions.js';
import { checkBeforeAllDone, checkNotWithdrawn } from './preconditions.js';
import { awaitsAssessment } from './state.js';

const neverChanges = z
  .unknown()
  .superRefine((_, ctx) => refuse(ctx, texts.cannotBeChanged))
  .optional()
  .describe('Always refused: record a new occurrence with `replaces`.');

export const correctionSchema = z.strictObject({
  reason: text(),
  occurredAt: instant.optional(),
  train: trainNumber.nullable().optional(),
  location: locationSchema.nullable().optional(),
  description: text().optional(),
  facts: z
    .record(z.string(), z.unknown())
    .optional()
    .describe('Laid over the recorded facts, unless `type` changes. Null removes a fact.'),
  driverLimits: driverLimitsSchema.nullable().optional(),
  vehicle: neverChanges,
  kind: neverChanges,
  ...revisionField,
});
export type CorrectionInput = z.output<typeof correctionSchema>;

export function correct(
  before: Occurrence,
  input: CorrectionInput,
  metadata: CommandMetadata,
  assess: Assess,
): Extract<Decided, { type: 'OccurrenceCorrected' }> {
  const { reason, facts: typedFacts, vehicle, kind, expectedRevision, ...fields } = input;
  checkMayCorrect(metadata.actor, before);
  checkNotWithdrawn(before);
  const entry = { ...entryOf(before), ...fields };
  refuseFuture('occurredAt', entry.occurredAt, metadata.now);
  if (entry.occurredAt > before.occurredAt) checkBeforeAllDone(before, entry.occurredAt);
  checkSubject(before, entry);

  const assessesImport = before.imported && (typedFacts !== undefined || Boolean(fields.driverLimits));
  if (assessesImport && !hasRole(metadata.actor, 'depot')) {
    throw forbidden(texts.importedEntryAssessedDepot);
  }

  const rulesReadIt = before.imported
    ? assessesImport
    : typedFacts !== undefined ||
      entry.location?.setting !== before.location?.setting ||
      (['occurredAt', 'train', 'driverLimits'] as const).some((field) => differs(entry, before, field));
  const facts = laidOver(before.facts, typedFacts);
  const assessed = rulesReadIt
    ? assessCorrection(before, { ...entry, facts }, metadata.now, assess)
    : undefined;

  const after = { ...entry, facts: assessed?.facts ?? before.facts };
  const changed = (Object.keys(after) as (keyof Entry)[]).filter((field) => differs(after, before, field));
  if (changed.length === 0 && !(assessesImport && awaitsAssessment(before))) {
    throw invalid('body', texts.correctionChangesNothing);
  }
  const changes = Object.fromEntries(changed.map((field) => [field, after[field]]));
  const consequences = consequencesOf(
    before,
    after,
    assessed?.assessment ?? before.assessment,
    metadata.actor,
  );
  const keepsRun =
    changes.train === null &&
    limitsAnything(before.assessment.limits) &&
    whyNotLoosen(metadata.actor, before, []) !== null;
  return {
    type: 'OccurrenceCorrected',
    data: {
      reason,
      changes,
      assessment: assessed?.assessment,
      ...consequences,
      ...(keepsRun && { keepsRun }),
    },
  };
}

function laidOver(facts: Facts, typed: Record<string, unknown> = {}): Record<string, unknown> {
  const kept = typed.type === undefined || typed.type === facts.type ? facts : {};
  return Object.fromEntries(Object.entries({ ...kept, ...typed }).filter(([, value]) => value !== null));
}

const differs = (one: Entry, other: Entry, field: keyof Entry): boolean =>
  !isDeepStrictEqual(one[field], other[field]);

function checkSubject({ kind, vehicle }: Occurrence, { train, location, driverLimits }: Entry): void {
  const subject = subjectOf(kind);
  if (
    (subject === 'train' && !train) ||
    (subject === 'location' && Object.keys(location ?? {}).length === 0)
  ) {
    throw invalid(subject, texts.thisKindEntryRequires);
  }
  if (vehicle === null && Object.keys(driverLimits ?? {}).length > 0) {
    throw invalid('driverLimits', texts.thisOccurrenceConcernsNo);
  }
}

export class CorrectOccurrence extends OccurrenceCommand<CorrectionInput> {}

@CommandHandler(CorrectOccurrence)
export class CorrectOccurrenceHandler extends OccurrenceHandler<CorrectionInput> {
  constructor(
    logbook: Logbook,
    private readonly assessor: Assessor,
    private readonly lookups: Lookups,
  ) {
    super(logbook);
  }

  protected decide = async (
    occurrence: Occurrence,
    input: CorrectionInput,
    metadata: CommandMetadata,
  ): Promise<Decided> => {
    const decided = correct(occurrence, input, metadata, await this.assessor.on(occurrence.vehicle));
    const { changes, assessment = occurrence.assessment, keepsRun } = decided.data;
    const cause = whyNotLoosen(metadata.actor, occurrence, []);
    const after = {
      ...occurrence,
      ...changes,
      assessment,
      ...(keepsRun && { formerTrain: occurrence.train }),
    };
    if (cause && (await loosensElsewhere(occurrence, after, this.lookups, metadata.now)))
      throw forbidden(cause);
    return decided;
  };
}
