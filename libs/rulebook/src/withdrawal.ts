import { looseningRole, whyNotLoosen } from './permissions.js';
import { type Actor, hasRole } from './vocabulary/actor.js';
import type { Kind } from './vocabulary/assessment.js';
import { type Limits, limitsAnything, type TrainLimits } from './vocabulary/limits.js';
import { isOwed, type Owner } from './vocabulary/obligations.js';
import type { Wording } from './wording.js';

/** As much of an entry as says who must agree to its withdrawal. */
export interface Withdrawable {
  kind: Kind;
  recordedBy: string;
  assessment: { limits: Limits; rules: { settles?: unknown }[] };
  /** What it sets now. */
  limits: Limits;
  trainLimits: TrainLimits;
  obligations: { code: string; owner: Owner; state: string }[];
  depotLimits: unknown[];
  alarmFindings: { rules: { limits?: object }[] } | null;
  release: object | null;
  withdrawalAgreed: { role: Owner } | null;
}

/** Why this person has no say; or the role in which they have one, and the role that is then still awaited. */
export type Say = { refusal: Wording } | { role?: Owner; awaits?: Owner };

/** `pairs`: it may be one of two short circuits that make the vehicle unfit. */
export function sayInWithdrawal(actor: Actor, entry: Withdrawable, pairs = false): Say {
  const { assessment, limits, trainLimits, depotLimits, alarmFindings, release, withdrawalAgreed } = entry;
  // A passed test owes a V test, but its withdrawal puts the train back where it stood before.
  const isPassedTest = assessment.rules.some(({ settles }) => settles);
  const voided = entry.obligations.filter(
    (duty) => isOwed(duty) && !(isPassedTest && duty.code === 'brake-test-v'),
  );
  // Limits that were lifted count too: a withdrawal says that they never applied.
  const loosens = pairs || voided.length > 0 || [assessment.limits, limits, trainLimits].some(limitsAnything);
  // Only the depot lifts its own limits, or frees a vehicle that was found unfit.
  const isHeldByDepot =
    !release && (depotLimits.length > 0 || alarmFindings?.rules.some((rule) => rule.limits));
  const [entitled, refusal] = [looseningRole(entry, voided), whyNotLoosen(actor, entry, voided)];
  const needed: Owner[] = [...(loosens ? [entitled] : []), ...(isHeldByDepot ? (['depot'] as const) : [])];

  const own = needed.filter((role) => (role === entitled ? !refusal : hasRole(actor, role)));
  if (refusal && needed.length > 0 && own.length === 0) return { refusal };
  return {
    role: own[0],
    awaits: needed.find((role) => !own.includes(role) && role !== withdrawalAgreed?.role),
  };
}
