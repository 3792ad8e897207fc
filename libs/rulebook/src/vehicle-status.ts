import { z } from 'zod';
import { type Design, type PastDesign, tightenedByRegister } from './follow-register.js';
import { outOfService } from './rules/recurring.js';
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
}

export const causeSchema = z
  .object({ occurrenceId: z.string().nullable(), rule: appliedRuleSchema })
  .meta({ id: 'Cause' });
export type Cause = z.infer<typeof causeSchema>;

/** The rules that look at the register, or at more than one occurrence. */
export const statusRules = {
  unregistered: {
    id: 'status/unregistered',
    clause: 'E.1 I 3.2.1',
    ownReading: true,
    limits: { fitness: 'unknown' },
    text: {
      hu: 'A jármű nincs a nyilvántartásban, ezért az állapota nem ismert. Győződjön meg róla a saját üzemi naplójából.',
      en: 'The vehicle is not in the register, so its state is not known. Check its own operating log.',
    },
  },
  retired: {
    id: 'status/retired',
    clause: 'E.1 I 3.1',
    ownReading: true,
    limits: outOfService,
    text: { hu: 'A járművet kivonták az üzemből.', en: 'The vehicle has been retired from service.' },
  },
  inspectionLapsed: {
    id: 'status/inspection-lapsed',
    clause: 'E.1 I 3.1, 3.2.1',
    ownReading: true,
    limits: { bans: ['leave-depot'] },
    text: {
      hu: 'A jármű vizsgálata lejárt, telephelyről nem járhat ki. Kérje a vizsgálatát vagy a telephelyre irányítását.',
      en: 'The vehicle’s inspection has lapsed, and it must not leave a depot. Ask for an inspection or a run to the depot.',
    },
  },
  secondShortCircuit: {
    id: 'status/second-short-circuit',
    clause: 'E.1 I 6.3.5.6',
    ownReading: true,
    limits: outOfService,
    text: {
      hu: 'A jármű újabb zárlatot okozott, mielőtt az előző után üzembe adták volna. Ez ismételt zárlat: eressze le az áramszedőket, a jármű szolgálatképtelen.',
      en: 'The vehicle caused a second short circuit before it was released from the first. That counts as repeated: lower the pantographs; it is unfit.',
    },
  },
  stoerbetriebWithoutVigilance: {
    id: 'status/stoerbetrieb-without-vigilance',
    clause: 'E.1 IV/B 4.7.4.1',
    limits: { speedSetElsewhere: true },
    text: {
      hu: 'Störbetrieb üzemmódban a 100 km/h csak jól működő éberségi berendezéssel érvényes. Az is hibás, ezért a sebességet az F.2. szabja meg.',
      en: 'Störbetrieb allows 100 km/h only with a working vigilance device. That has failed too, so the speed is per F.2.',
    },
  },
  unassessedImport: {
    id: 'status/unassessed-import',
    clause: 'E.1 I 3.2.1',
    ownReading: true,
    limits: { fitness: 'unknown' },
    text: {
      hu: 'Korábbi naplóból átvett, nyitott hiba, amelyet még senki sem értékelt. A jármű állapota addig nem ismert.',
      en: 'An open defect from an earlier log, which nobody has assessed yet. Until then the vehicle’s state is not known.',
    },
  },
  entriesMissing: {
    id: 'status/entries-missing',
    clause: 'E.1 I 3.2.1',
    ownReading: true,
    limits: { fitness: 'unknown' },
    text: {
      hu: 'Amíg a naplóból bejegyzések hiányozhatnak, a jármű és a vonat korlátozásai nem biztosak. Kérdezze a mozdonyirányítót.',
      en: 'While entries may be missing from the log, the limits on the vehicle and its train are not certain. Ask fleet control.',
    },
  },
  depotLimits: {
    id: 'depot-limits',
    clause: 'E.1 I 3.1, 3.2.1',
    text: { hu: 'A telephely korlátozta a járművet.', en: 'The depot has limited the vehicle.' },
  },
} satisfies Record<string, Consequence>;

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

function twoAtOnce(bindings: Binding[], withEnded: Binding[]): Cause[] {
  const ofType = (kind: Kind, type: string): Binding[] =>
    bindings.filter((binding) => binding.kind === kind && binding.facts.type === type);
  const causedBy = (found: Binding[], rule: Consequence): Cause[] =>
    found
      .filter(({ rules }) => !rules.some(({ id }) => id === rule.id))
      .map(({ id }) => ({ occurrenceId: id, rule: applied(rule) }));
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
