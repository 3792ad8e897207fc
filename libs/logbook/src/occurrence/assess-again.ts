import { isDeepStrictEqual } from 'node:util';
import type { Assessment } from '#rulebook/vocabulary/assessment';
import { notAssessed } from '#rulebook/vocabulary/editions';
import { mergeLimits } from '#rulebook/vocabulary/limits';
import { InvalidInput } from '#rulebook/wording';
import type { Assess, Assessed } from './assessor.js';
import type { Entry, Occurrence } from './occurrence.js';
import { faultIn } from './state.js';

/** The rules' answer on the occurrence with these fields. Throws InvalidInput. */
export function assessWith(
  before: Occurrence,
  {
    occurredAt,
    train,
    location,
    driverLimits,
    facts,
  }: Omit<Entry, 'facts'> & { facts: Record<string, unknown> },
  now: string,
  assess: Assess,
  used?: Assessment['settings'],
): Assessed {
  const entry = {
    ...{ kind: before.kind, facts, occurredAt },
    vehicle: before.vehicle ?? undefined,
    train: train ?? undefined,
    location: location ?? undefined,
    driverLimits: driverLimits ?? undefined,
  };
  const assessed = assess(entry, before.byDriver, now, used);
  const obligations = [
    ...assessed.assessment.obligations.filter(({ owner }) => !before.imported || owner !== 'driver'),
    ...before.assessment.obligations.filter(({ code }) => code === 'review-correction'),
  ];
  return { ...assessed, assessment: { ...assessed.assessment, obligations } };
}

/**
 * A correction changes only what its fields decide. The entry is assessed as it was and as it is to be, and
 * only the difference is laid over what is stored. So a newer rulebook, setting or register entry cancels out.
 */
export function assessCorrection(
  before: Occurrence,
  entry: Parameters<typeof assessWith>[1],
  now: string,
  assess: Assess,
): Assessed {
  const stored = before.assessment;
  const { facts, assessment } = assessWith(before, entry, now, assess, stored.settings);
  const sameCase =
    isDeepStrictEqual(facts, before.facts) && entry.location?.setting === before.location?.setting;
  // Today's rules cannot say what an older rulebook's thresholds would have made of other facts.
  const comparable = stored.rulebook === assessment.rulebook || (sameCase && stored.rulebook !== notAssessed);
  const was = comparable && faultIn(facts) === faultIn(before.facts) && assessAsItWas(before, now, assess);
  return { facts, assessment: was ? withDifference(stored, was, assessment) : assessment };
}

function assessAsItWas(before: Occurrence, now: string, assess: Assess): Assessment | null {
  try {
    return assessWith(before, before, now, assess, before.assessment.settings).assessment;
  } catch (error) {
    if (error instanceof InvalidInput) return null;
    throw error;
  }
}

function withDifference(stored: Assessment, was: Assessment, is: Assessment): Assessment {
  function merged<Part>(partsOf: (assessment: Assessment) => [string, Part][]): [string, Part][] {
    const [kept, old, fresh] = [stored, was, is].map((one) => new Map(partsOf(one)));
    return [...new Set([...fresh!.keys(), ...kept!.keys()])].flatMap((key) => {
      const part = (isDeepStrictEqual(old!.get(key), fresh!.get(key)) ? kept : fresh)!.get(key);
      return part === undefined ? [] : [[key, part]];
    });
  }
  const rules = merged((one) => one.rules.map((rule) => [rule.id, rule])).map(([, rule]) => rule);
  return {
    rulebook: stored.rulebook,
    limits: mergeLimits(...rules.map(({ limits }) => limits ?? {})),
    trainLimits: (isDeepStrictEqual(was.trainLimits, is.trainLimits) ? stored : is).trainLimits,
    obligations: merged((one) => one.obligations.map((duty) => [duty.code, duty])).map(([, duty]) => duty),
    rules,
    details: Object.fromEntries(merged((one) => Object.entries(one.details))),
    settings: Object.fromEntries(merged((one) => Object.entries(one.settings))),
  };
}
