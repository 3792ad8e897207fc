import { z } from 'zod';
import { type Design, type PastDesign, tightenedByRegister } from './follow-register.js';
import { statusRules } from './status-rules.js';
import { type AppliedRule, appliedRuleSchema, type Facts, type Kind } from './vocabulary/assessment.js';
import { type Limits, limitsAnything, mergeLimits } from './vocabulary/limits.js';
import { missingEntriesText, type MissingSpan } from './vocabulary/missing-entries.js';
import { applied, type Consequence } from './vocabulary/rule.js';

/** An occurrence as it bears on its vehicle, with the rules that were stored for it. */
export interface Binding {
  id: string;
  kind: Kind;
  facts: Facts;
  train?: string;
  occurredAt: string;
  /** When its rules read the register, if that was not when it occurred. */
  assessedAt?: string;
  /** It binds no more. A short circuit that has ended still makes a later one the second. */
  endedAt?: string;
  rules: AppliedRule[];
}

export interface RegisterEntry extends Partial<Design> {
  inspectionValidUntil: string | null;
  retired: boolean;
  pastDesigns?: PastDesign[];
  /** The last inspection that a takeover has followed. */
  workedAfterInspectionAt?: string;
}

export const causeSchema = z
  .object({ occurrenceId: z.string().nullable(), rule: appliedRuleSchema })
  .meta({ id: 'Cause' });
export type Cause = z.infer<typeof causeSchema>;

export const unassessedImportRule: AppliedRule = applied(statusRules.unassessedImport);

export function depotLimitsRule(limits: Partial<Limits>): AppliedRule {
  return applied({ ...statusRules.depotLimits, limits });
}

export function inspectionEndsBefore(register: RegisterEntry | null, time: string): boolean {
  const validUntil = register?.inspectionValidUntil;
  return validUntil != null && Date.parse(validUntil) < Date.parse(time);
}

/** Merges the stored rules, and can only add to them. The order of `bindings` changes nothing. */
export function vehicleStatus(
  register: RegisterEntry | null,
  bindings: Binding[],
  now: string,
  missing: MissingSpan | null = null,
): { limits: Limits; causes: Cause[] } {
  const inOrder = [...bindings].sort(
    (one, other) => Date.parse(one.occurredAt) - Date.parse(other.occurredAt) || (one.id < other.id ? -1 : 1),
  );
  const standing = inOrder.filter(({ endedAt }) => endedAt === undefined);
  const causes = [
    ...(missing ? [{ occurrenceId: null, rule: entriesMissingRule(missing) }] : []),
    ...registerRules(register, now).map((rule) => ({ occurrenceId: null, rule: applied(rule) })),
    ...standing.flatMap((binding) =>
      [...binding.rules, ...tightenedByRegister(binding, designsSince(register, binding))].map((rule) => ({
        occurrenceId: binding.id,
        rule,
      })),
    ),
    ...twoAtOnce(standing, inOrder),
    ...causedBy(
      standing.filter((one) => isPastInspection(one, register)),
      statusRules.extinguishersOverdue,
    ),
  ].filter(({ rule }) => limitsAnything(rule.limits ?? {}));
  return {
    limits: causes.reduce((sofar, { rule }) => mergeLimits(sofar, rule.limits ?? {}), mergeLimits()),
    causes,
  };
}

/** A design that was lowered and raised again has still tightened the entry. */
function designsSince(
  register: RegisterEntry | null,
  { occurredAt, assessedAt = occurredAt }: Binding,
): Design[] {
  const { maxSpeedKmh = null, equipment = null, pastDesigns = [] } = register ?? {};
  return [{ maxSpeedKmh, equipment }, ...pastDesigns.filter(({ until }) => until > assessedAt)];
}

function entriesMissingRule(missing: MissingSpan): AppliedRule {
  const [span, { text }] = [missingEntriesText(missing), statusRules.entriesMissing];
  return applied({
    ...statusRules.entriesMissing,
    text: { hu: `${span.hu} ${text.hu}`, en: `${span.en} ${text.en}` },
  });
}

function registerRules(register: RegisterEntry | null, now: string): Consequence[] {
  if (register === null) return [statusRules.unregistered];
  return [
    ...(register.retired ? [statusRules.retired] : []),
    ...(inspectionEndsBefore(register, now) ? [statusRules.inspectionLapsed] : []),
  ];
}

export const isShortCircuit = ({ kind, facts }: Pick<Binding, 'kind' | 'facts'>): boolean =>
  kind === 'overhead-fault' && facts.type === 'short-circuit';

/** It occurred while an earlier one bound the vehicle. That stays so when the earlier one is released. */
function isSecondShortCircuit(binding: Binding, inOrder: Binding[]): boolean {
  const earlier = inOrder.slice(0, inOrder.indexOf(binding));
  return (
    isShortCircuit(binding) &&
    earlier.some((other) => isShortCircuit(other) && (other.endedAt ?? '~') > binding.occurredAt)
  );
}

/** Its vehicle may run only until its next inspection. */
export const isUntilInspection = ({ id }: AppliedRule): boolean => id.endsWith('/until-inspection');

const isPastInspection = ({ rules, occurredAt }: Binding, register: RegisterEntry | null): boolean =>
  (register?.workedAfterInspectionAt ?? '') > occurredAt && rules.some(isUntilInspection);

/** A phone's bindings may have the rule already. */
const causedBy = (found: Binding[], rule: Consequence): Cause[] =>
  found
    .filter(({ rules }) => !rules.some(({ id }) => id === rule.id))
    .map(({ id }) => ({ occurrenceId: id, rule: applied(rule) }));

function twoAtOnce(bindings: Binding[], withEnded: Binding[]): Cause[] {
  const ofType = (kind: Kind, type: string): Binding[] =>
    bindings.filter((binding) => binding.kind === kind && binding.facts.type === type);

  const vigilanceFailed = ofType('isolation', 'failure').some(({ facts }) => facts.system === 'vigilance');
  return [
    ...causedBy(
      bindings.filter((one) => isSecondShortCircuit(one, withEnded)),
      statusRules.secondShortCircuit,
    ),
    ...causedBy(
      vigilanceFailed ? ofType('isolation', 'stoerbetrieb') : [],
      statusRules.stoerbetriebWithoutVigilance,
    ),
  ];
}

/** What the status adds to one entry's own rules. */
export const statusRulesOn = (id: string, causes: Cause[]): AppliedRule[] =>
  causes.flatMap(({ occurrenceId, rule }) =>
    occurrenceId === id && rule.id.startsWith('status/') && rule.id !== unassessedImportRule.id ? rule : [],
  );

/** A status as the API gives it, which is all that a phone keeps of a vehicle. */
export interface KnownStatus {
  causes: Cause[];
  occurrences: (Omit<Binding, 'train' | 'rules'> & { train: string | null })[];
}

/** What a status was merged from. A second short circuit keeps its rule, since the first may be listed no more. */
export function bindingsOf({ occurrences, causes }: KnownStatus): Binding[] {
  return occurrences.map(({ id, kind, facts, train, occurredAt }) => ({
    ...{ id, kind, facts, occurredAt, train: train ?? undefined },
    rules: causes.flatMap(({ occurrenceId, rule }) =>
      occurrenceId === id && rule.id !== statusRules.stoerbetriebWithoutVigilance.id ? rule : [],
    ),
  }));
}

/** Merges anew with other entries, at a later time. Of a vehicle with no status, only the entries count. */
export function statusWith(
  status: (RegisterEntry & { registered: boolean }) | undefined,
  bindings: Binding[],
  now: string,
): { limits: Limits; causes: Cause[] } {
  if (!status) return vehicleStatus({ inspectionValidUntil: null, retired: false }, bindings, now);
  return vehicleStatus(status.registered ? status : null, bindings, now);
}
