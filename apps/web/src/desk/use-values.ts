import { useState } from 'react';
import { fieldProblem } from '../api/problem.js';

export type Bind<Values> = <Name extends keyof Values & string>(
  name: Name,
) => { name: Name; value: Values[Name]; onChange: (value: Values[Name]) => void };

/** A form's values under the API's names, and the props that tie a field to one. */
export function useValues<Values extends object>(initial: Values): [Values, Bind<Values>] {
  const [values, setValues] = useState(initial);
  return [
    values,
    (name) => ({
      name,
      value: values[name],
      onChange: (value) => setValues((before) => ({ ...before, [name]: value })),
    }),
  ];
}

/** Throws beside the field unless it holds a whole number. */
export function wholeNumber(field: string, typed: string): number {
  if (/^\s*\d{1,9}\s*$/.test(typed)) return Number(typed);
  throw fieldProblem(field, { hu: 'Egész számot adjon meg.', en: 'Give a whole number.' });
}

/** Throws beside the field unless a date is chosen. */
export function chosenDate(field: string, typed: string): string {
  if (typed) return typed;
  throw fieldProblem(field, { hu: 'Adja meg a teljes dátumot.', en: 'Give the whole date.' });
}

/** The values that differ, so that a change leaves alone what somebody else has changed meanwhile. */
export function changedFrom<Values extends object>(before: Values, after: Values): Partial<Values> {
  const differs = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(before[name as keyof Values]);
  return Object.fromEntries(Object.entries(after).filter(differs)) as Partial<Values>;
}
