import type { Facts } from './vocabulary/assessment.js';
import type { WholeRule } from './chapters.js';
import { type Fact, type FactValue, isAsked, unknown } from './vocabulary/fact.js';
import { fitnesses, type Limits, loosens, loosensTrain, mergeLimits, reaches } from './vocabulary/limits.js';
import type { Consequence, Situation, Values } from './vocabulary/rule.js';

export const doubt: Consequence = {
  id: 'general/strictest-reading',
  clause: 'E.1 I 1.6',
  ownReading: true,
  text: {
    hu: 'Valamelyik adat vagy a helyszín jellege nem ismert, ezért a lehetséges esetek közül a legszigorúbb érvényes. Ha több eset is szerepel, mindegyik korlátozása köt.',
    en: 'A fact or the kind of location is not known, so the strictest of the possible cases applies. If several are shown, the limits of all of them hold.',
  },
};

type Reading = Consequence[];

/**
 * Tries the rule on everything that the unknown facts could be, in each possible situation, and keeps the
 * strictest result. Where no one result covers all the others, those that forbid more are added to it.
 */
export function strictestReading(rule: WholeRule, facts: Facts, situations: Situation[]): Reading {
  const readings = possibleValues(rule, facts)
    .flatMap((values) => situations.map((situation) => read(rule, values, situation)))
    .sort(strictestFirst);
  const kept = readings.reduce((sofar, reading) =>
    forbidsMore(reading, sofar) ? [...sofar, ...reading.filter(isNotIn(sofar))] : sofar,
  );
  const inDoubt = readings.some((reading) => reading.length !== kept.length || reading.some(isNotIn(kept)));
  return inDoubt ? [...kept, doubt] : kept;
}

function read(rule: WholeRule, values: Values, situation: Situation): Reading {
  return rule.outcomes
    .filter((outcome) => outcome.when?.(values, situation) ?? true)
    .map((outcome) => ({ ...outcome, ...outcome.workedOut?.(values, situation) }));
}

function possibleValues(rule: WholeRule, given: Facts): Values[] {
  let possible: Values[] = [given];
  for (const [name, fact] of Object.entries(rule.facts)) {
    possible = possible.flatMap((values) => {
      // A fact that was never asked, because the answer before it was unknown, is unknown too.
      const answer = given[name] ?? (fact.required && isAsked(fact, values) ? unknown : fact.ifOmitted);
      const candidates = answer === unknown && fact.mayBeUnknown ? extremesOf(fact) : [answer];
      return candidates.map((candidate) => ({ ...values, [name]: candidate }));
    });
  }
  return possible;
}

function extremesOf({ options, min, max }: Fact): FactValue[] {
  if (options) return Object.keys(options);
  return min === undefined || max === undefined ? [true, false] : [max, min];
}

const isNotIn = (reading: Reading) => (consequence: Consequence) =>
  !reading.some(({ id }) => id === consequence.id);

const ofVehicle = (reading: Reading): Limits => mergeLimits(...reading.map(({ limits }) => limits ?? {}));
const ofTrain = (reading: Reading): Limits =>
  mergeLimits(ofVehicle(reading), ...reading.map(({ trainLimits }) => trainLimits ?? {}));

function forbidsMore(one: Reading, other: Reading): boolean {
  return loosens(ofVehicle(one), ofVehicle(other)) || loosensTrain(ofTrain(one), ofTrain(other));
}

function severity(reading: Reading): number[] {
  const { fitness, trainTo, aloneTo, maxSpeedKmh, bans } = ofTrain(reading);
  return [
    fitnesses.indexOf(fitness),
    reaches.indexOf(trainTo) + reaches.indexOf(aloneTo),
    -(maxSpeedKmh ?? Number.MAX_SAFE_INTEGER),
    bans.length,
    reading.flatMap(({ owes }) => owes ?? []).length,
  ];
}

function strictestFirst(one: Reading, other: Reading): number {
  const ranks = severity(one);
  const differences = severity(other).map((rank, place) => rank - (ranks[place] ?? 0));
  return differences.find((difference) => difference !== 0) ?? 0;
}
