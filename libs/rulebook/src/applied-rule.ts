import type { AppliedRule } from './assessment.js';
import type { Consequence } from './rule.js';

/** What is stored of a consequence. Its limits are copied, so that no caller can alter a rule. */
export function applied({ id, clause, text, ownReading = false, limits }: Consequence): AppliedRule {
  const rule: AppliedRule = { id, clause, text: { ...text }, ownReading };
  if (limits) rule.limits = JSON.parse(JSON.stringify(limits)) as AppliedRule['limits'];
  return rule;
}
