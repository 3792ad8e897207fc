import { fieldProblem } from '../api/problem.js';
import texts from './texts.json' with { type: 'json' };

/** Throws beside the field unless it holds a whole number. */
export function wholeNumber(field: string, typed: string): number {
  if (/^\s*\d{1,9}\s*$/.test(typed)) return Number(typed);
  throw fieldProblem(field, texts.giveWholeNumber);
}

/** Throws beside the field unless a date is chosen. */
export function chosenDate(field: string, typed: string): string {
  if (typed) return typed;
  throw fieldProblem(field, texts.giveWholeDate);
}

/** The values that differ, so that a change leaves alone what somebody else has changed meanwhile. */
export function changedFrom<Values extends object>(before: Values, after: Values): Partial<Values> {
  const differs = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(before[name as keyof Values]);
  return Object.fromEntries(Object.entries(after).filter(differs)) as Partial<Values>;
}
