import { statusRules } from '#rulebook/status-rules';
import { actsOfEntry } from '#rulebook/trains/train-entry';
import { isShortCircuit, statusRulesOn } from '#rulebook/vehicle-status';
import { type Limits, loosens, mergeLimits } from '#rulebook/vocabulary/limits';
import { Lookups } from '../lookups.js';
import type { Occurrence } from './occurrence.js';
import { faultIn, statusMayAddTo } from './state.js';

// An entry also binds through its run, the register and other entries, which its own stream cannot tell.

/** Whether the vehicle is unfit by a short circuit that another has made the second. */
export async function hasSecondShortCircuit(
  entry: Occurrence,
  lookups: Lookups,
  now: string,
): Promise<boolean> {
  if (!isShortCircuit(entry)) return false;
  const { causes } = await lookups.status(entry.vehicle!, now);
  return causes.some(({ rule }) => rule.id === statusRules.secondShortCircuit.id);
}

/** What the vehicle's status adds to this entry's own limits. It asks the read models only where it can add any. */
export async function limitsAdded(entry: Occurrence, lookups: Lookups, now: string): Promise<Limits> {
  if (!statusMayAddTo(entry)) return mergeLimits();
  const { causes } = await lookups.status(entry.vehicle!, now);
  return mergeLimits(...statusRulesOn(entry.id, causes).map(({ limits }) => limits ?? {}));
}

export async function loosensElsewhere(
  before: Occurrence,
  after: Occurrence,
  lookups: Lookups,
  now: string,
): Promise<boolean> {
  const otherFault = faultIn(after.facts) !== faultIn(before.facts);
  const otherTime = after.occurredAt !== before.occurredAt;
  if ((otherFault || otherTime) && (await hasSecondShortCircuit(before, lookups, now))) return true;
  if (otherFault && loosens(await limitsAdded(before, lookups, now), after.assessment.limits)) return true;

  const moves =
    otherTime || after.train !== before.train || after.location?.setting !== before.location?.setting;
  return (
    moves &&
    actsOfEntry(before).some((act) => act.type === 'entry' && act.binds) &&
    (await lookups.freesTrain(before, after, now))
  );
}
