import { followsRegister } from '#rulebook/follow-register';
import { isShortCircuit, unassessedImportRule } from '#rulebook/vehicle-status';
import { type AppliedRule, driverLimitsRule, type Facts } from '#rulebook/vocabulary/assessment';
import { limitsAnything, mergeLimits, type Limits } from '#rulebook/vocabulary/limits';
import type { Duty, ObligationCode } from '#rulebook/vocabulary/obligations';
import type { Obligation } from './obligation.js';
import type { Occurrence } from './occurrence.js';

export const occurrenceStates = ['open', 'deferred', 'repaired', 'closed', 'withdrawn'] as const;
export type OccurrenceState = (typeof occurrenceStates)[number];

/** The rules by which the occurrence limits its vehicle today. */
export function bindingRules(occurrence: Occurrence): AppliedRule[] {
  if (occurrence.withdrawal || occurrence.release) return [];
  return [...ownRules(occurrence), ...occurrence.depotLimits.map(({ rule }) => rule)];
}

function ownRules(occurrence: Occurrence): AppliedRule[] {
  const { assessment, alarmFindings, restoration } = occurrence;
  if (restoration) return [];
  if (!alarmFindings) return assessment.rules;
  // A correction to a higher level asks for new findings, and the alarm binds again until they are in.
  const stillStanding = openObligation(occurrence, 'record-findings')
    ? assessment.rules
    : assessment.rules.filter(({ id }) => id === driverLimitsRule);
  return [...stillStanding, ...alarmFindings.rules];
}

export const limitsOf = (occurrence: Occurrence): Limits =>
  mergeLimits(...bindingRules(occurrence).map(({ limits }) => limits ?? {}));

export const openObligation = ({ obligations }: Occurrence, code: ObligationCode): Obligation | undefined =>
  obligations.find((obligation) => obligation.state === 'open' && obligation.code === code);

export const owesAnything = ({ obligations }: Occurrence): boolean =>
  obligations.some(({ state }) => state === 'open');

/** HB 6.3: an alarm holds its vehicle until the findings are in, so they stand before a release too. */
export const blocksRelease = ({ due, code }: Duty): boolean =>
  due === 'before-release' || code === 'record-findings';

export const releaseBlockers = ({ obligations }: Occurrence): Obligation[] =>
  obligations.filter((duty) => duty.state === 'open' && blocksRelease(duty));

/** The duties that end a fault. */
export const mendingDuties: ObligationCode[] = ['repair', 'restore-equipment'];

/** Its state, but for a deferral, which depends on the clock. */
export function stageOf(occurrence: Occurrence): Exclude<OccurrenceState, 'deferred'> {
  const { withdrawal, release, restoration, repair } = occurrence;
  if (withdrawal) return 'withdrawn';
  if (release) return 'closed';
  if (repair?.awaitsRelease) return 'repaired';
  if (!limitsAnything(limitsOf(occurrence)) && (restoration || !owesAnything(occurrence))) return 'closed';
  return repair ? 'repaired' : 'open';
}

export function stateOf(occurrence: Occurrence, now: string): OccurrenceState {
  const stage = stageOf(occurrence);
  return stage === 'open' && occurrence.deferral && occurrence.deferral.until > now ? 'deferred' : stage;
}

export const binds = (occurrence: Occurrence): boolean => ['open', 'repaired'].includes(stageOf(occurrence));

/** Whether a driver may end it, as with an isolation for banking, or only the depot. */
export const anyDriverLifts = ({ obligations }: Occurrence['assessment']): boolean =>
  obligations.some(({ code }) => code === 'restore-equipment');

/** When it ceased to bind its vehicle, by its release or by closing of itself; null while it binds. */
export function endOf(occurrence: Occurrence): string | null {
  const { occurredAt, obligations, release, withdrawal } = occurrence;
  if (withdrawal) return occurredAt;
  const lastSettledAt = [occurredAt, ...obligations.map(({ settledAt }) => settledAt ?? '')].sort().at(-1)!;
  const ends = [release?.at ?? [], binds({ ...occurrence, release: null }) ? [] : lastSettledAt].flat();
  return ends.sort()[0] ?? null;
}

/** An imported entry that is still owed the depot's word on what it is. */
export const awaitsAssessment = ({ assessment }: Occurrence): boolean =>
  assessment.rules.some(({ id }) => id === unassessedImportRule.id);

/** What must be equal for two entries of a kind to be of one fault: the type, and the system, item, component, brake or rule. */
export const faultIn = (facts: Facts): string =>
  `${facts.type}/${facts.system ?? facts.item ?? facts.component ?? facts.brake ?? facts.rule ?? ''}`.toLowerCase();

export const awaitsExtinguishers = (occurrence: Occurrence): boolean =>
  openObligation(occurrence, 'replace-extinguishers') !== undefined;

/** Whether the vehicle's status can set more limits for it than it does itself. */
export const statusMayAddTo = (occurrence: Occurrence): boolean =>
  (isShortCircuit(occurrence) ||
    followsRegister(occurrence) ||
    occurrence.facts.type === 'stoerbetrieb' ||
    awaitsExtinguishers(occurrence)) &&
  binds(occurrence);

export const limitsWith = (occurrence: Occurrence, added: AppliedRule[]): Limits =>
  mergeLimits(limitsOf(occurrence), ...added.map(({ limits }) => limits ?? {}));
