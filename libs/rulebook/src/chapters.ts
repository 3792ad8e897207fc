import type { Kind } from './vocabulary/assessment.js';
import type { Fact } from './vocabulary/fact.js';
import type { Chapter, Rule } from './vocabulary/rule.js';
import { defects } from './rules/defect.js';
import { emergencyBrakes } from './rules/emergency-brake.js';
import { fires } from './rules/fire.js';
import { hotBoxAlarms } from './rules/hot-box-alarm.js';
import { incidents } from './rules/incident.js';
import { isolations } from './rules/isolation.js';
import { linesideFaults } from './rules/lineside-fault.js';
import { logEntries } from './rules/log-entry.js';
import { overheadFaults } from './rules/overhead-fault.js';

export const chapters: Record<Kind, Chapter> = {
  'log-entry': logEntries,
  isolation: isolations,
  defect: defects,
  fire: fires,
  'overhead-fault': overheadFaults,
  'hot-box-alarm': hotBoxAlarms,
  'emergency-brake': emergencyBrakes,
  'lineside-fault': linesideFaults,
  incident: incidents,
};

export type WholeRule = Rule & { facts: Record<string, Fact> };

/** Adds what every type of the kind has. A rule's own facts come first and prevail. */
function wholeRules({ rules, everyType }: Chapter): WholeRule[] {
  return rules.map((own) => ({
    ...own,
    facts: { ...own.facts, ...everyType?.facts, ...own.facts },
    outcomes: [...own.outcomes, ...(everyType?.outcomes ?? [])],
    check: (facts) => own.check?.(facts) ?? everyType?.check?.(facts),
  }));
}

const rulesByKind = new Map(Object.entries(chapters).map(([kind, chapter]) => [kind, wholeRules(chapter)]));

export function rulesOf(kind: Kind): WholeRule[] {
  return rulesByKind.get(kind) ?? [];
}

/** Undefined for a kind or type that this version does not know: stored events outlive rules. */
export function ruleFor(kind: Kind, type: unknown): WholeRule | undefined {
  return rulesOf(kind).find((candidate) => candidate.type === null || candidate.type === type);
}
