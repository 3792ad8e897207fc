import { driverLimitsRule, type AppliedRule } from '#rulebook/vocabulary/assessment';
import { limitsAnything, mergeLimits, type Limits } from '#rulebook/vocabulary/limits';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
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
export const releaseBlockers = ({ obligations }: Occurrence): Obligation[] =>
  obligations.filter(
    ({ state, due, code }) => state === 'open' && (due === 'before-release' || code === 'record-findings'),
  );

/** Its state, but for a deferral, which depends on the clock. */
export function stageOf(occurrence: Occurrence): Exclude<OccurrenceState, 'deferred'> {
  const { withdrawal, release, restoration, repair } = occurrence;
  if (withdrawal) return 'withdrawn';
  if (release) return 'closed';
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
