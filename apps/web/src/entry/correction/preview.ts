import type { Circumstances } from '#rulebook/assess';
import type { Assessment } from '#rulebook/vocabulary/assessment';
import type { CompanyRule } from '#rulebook/vocabulary/company-rules';
import { mergeLimits } from '#rulebook/vocabulary/limits';
import type { OperatorSettings } from '#rulebook/vocabulary/operator-settings';
import type { Schema } from '../../api/client.js';
import { type Preview, previewOf } from '../assess-draft.js';
import { type Draft, draftOf } from '../draft.js';
import type { KnownVehicle } from '../known-vehicle.js';

const gistOf = ({ limits, trainLimits, rules }: Assessment): string =>
  JSON.stringify([mergeLimits(limits), mergeLimits(trainLimits), rules.map(({ id }) => id)]);

/** An entry stores its company rule whole, and is corrected under that, whatever has become of the rule since. */
export function withStoredRule(
  today: OperatorSettings,
  { facts, assessment }: Schema['Occurrence'],
): OperatorSettings {
  const stored = assessment.settings[`companyRules.${facts.rule}`] as CompanyRule | undefined;
  if (!stored) return today;
  return { ...today, companyRules: [stored, ...today.companyRules.filter(({ id }) => id !== stored.id)] };
}

/**
 * A correction changes only what its fields decide, and the browser has only today's rules, settings and register.
 * Where those would not give the stored assessment, the outcome of a change is `untold` until it is recorded.
 */
export function correctionPreview(
  recorded: Schema['Occurrence'],
  draft: Draft,
  circumstances: Circumstances,
  known: KnownVehicle,
): Preview | null | 'untold' {
  // The API has worded each text in one language, which `t` takes as it is.
  const stored = recorded.assessment as unknown as Assessment;
  const before = draftOf(recorded);
  const [was, is] = [before, draft].map((one) => previewOf(one, circumstances, known));
  if (!is) return null;
  if (!was || draft.type !== before.type) return is;

  if (!is.provisional && gistOf(is.assessment) === gistOf(was.assessment)) {
    return { ...is, assessment: stored, limits: mergeLimits(stored.limits, known.status?.limits ?? {}) };
  }
  const neverAssessed = recorded.imported && recorded.limits.fitness === 'unknown';
  if (!neverAssessed && gistOf(was.assessment) !== gistOf(stored)) return 'untold';
  const added = recorded.statusRules.map(({ limits }) => limits ?? {});
  return { ...is, limits: mergeLimits(is.limits, ...added) };
}
