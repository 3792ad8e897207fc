import { assess, type Circumstances } from '#rulebook/assess';
import { parseInput } from '#rulebook/input/parse';
import { instant, refuseFuture } from '#rulebook/input/time';
import { readFacts } from '#rulebook/read-facts';
import { statusWith } from '#rulebook/vehicle-status';
import type { Assessment, Facts } from '#rulebook/vocabulary/assessment';
import { unknown } from '#rulebook/vocabulary/fact';
import { type Limits, mergeLimits } from '#rulebook/vocabulary/limits';
import {
  driverLimitsSchema,
  type OccurrenceInput,
  occurrenceInputSchema,
  subjectOf,
} from '#rulebook/vocabulary/occurrence-input';
import { readVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { type FieldError, InvalidInput } from '#rulebook/wording';
import { type Draft, inputOf, questionsOf } from './draft.js';
import type { KnownVehicle } from './known-vehicle.js';

export interface Checked {
  input: OccurrenceInput & { occurredAt: string };
  facts: Facts;
  assessment: Assessment;
}

function errorsOf(check: () => unknown): FieldError[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof InvalidInput) return error.errors;
    throw error;
  }
}

/** Checks the draft as the server will, and assesses it. Throws InvalidInput with every mistake at once. */
export function checkDraft(draft: Draft, circumstances: Circumstances): Checked {
  const { recordedAt, settings } = circumstances;
  const typed = { occurredAt: recordedAt, ...inputOf(draft) };
  const occurredAt = instant.safeParse(typed.occurredAt).data;
  const errors = [
    () => readFacts(draft.kind, typed.facts, settings),
    () => parseInput(occurrenceInputSchema, typed),
    () => typed.vehicle && readVehicleNumber(typed.vehicle, 'vehicle'),
    () => occurredAt && refuseFuture('occurredAt', occurredAt, recordedAt),
  ].flatMap(errorsOf);
  if (errors.length > 0) throw new InvalidInput(errors);

  const input = { ...parseInput(occurrenceInputSchema, typed), occurredAt: occurredAt! };
  return { input, ...assess(input, circumstances) };
}

export interface Preview {
  assessment: Assessment;
  /** The vehicle's limits once the entry is made, with all else that binds it. */
  limits: Limits;
  /** Some answers are still missing, and the strictest case stands in for them. */
  provisional: boolean;
}

/** What the rules make of the answers so far; null while they cannot tell. */
export function previewOf(
  draft: Draft,
  circumstances: Circumstances,
  { status, bindings }: KnownVehicle,
): Preview | null {
  const { asked, facts } = questionsOf(draft);
  const mistakes = errorsOf(() => readFacts(draft.kind, facts, circumstances.settings));
  let provisional = false;
  for (const [name, fact] of asked) {
    if (!mistakes.some(({ field }) => field === `facts.${name}`)) continue;
    if (fact.mayBeUnknown) [facts[name], provisional] = [unknown, true];
    else delete facts[name];
  }
  const input = inputOf(draft);
  const entry = {
    ...input,
    facts,
    vehicle: input.vehicle ?? (subjectOf(draft.kind) === 'vehicle' ? '' : undefined),
    occurredAt: instant.safeParse(input.occurredAt).data ?? circumstances.recordedAt,
    driverLimits: driverLimitsSchema.safeParse(input.driverLimits).data,
  };
  try {
    const { facts, assessment } = assess(entry, circumstances);
    const binding = { ...entry, id: 'draft', facts, rules: assessment.rules };
    const merged = statusWith(status, [...bindings, binding], circumstances.recordedAt);
    return { assessment, limits: mergeLimits(assessment.limits, merged.limits), provisional };
  } catch (error) {
    if (error instanceof InvalidInput) return null;
    throw error;
  }
}
