import { minutesAfter } from '../input/time.js';
import { type Duty, type ObligationCode, obligationTerms } from './obligations.js';
import type { OperatorSettings } from './operator-settings.js';
import type { Consequence, Owed } from './rule.js';

export type Terms = Owed & Omit<Duty, 'dueAt'>;

export interface Clock {
  occurredAt: string;
  recordedAt: string;
  deadlines: OperatorSettings['deadlines'];
}

/** Fullest first. Our own reading: a fuller test stands for the lesser ones. */
const airBrakeTests: ObligationCode[] = ['brake-test-t', 'brake-test-e', 'brake-test-k'];

export function termsOf({ owes = [], clause, ownReading = false }: Consequence): Terms[] {
  return owes.map((given) => {
    const owed = typeof given === 'string' ? { code: given } : given;
    const { owner, due } = obligationTerms[owed.code];
    return { owner, due, clause, ownReading, ...owed };
  });
}

/** Each code once, on the terms of the first to raise it: a row's own terms prevail over the general ones. */
export function owedOnce(consequences: Consequence[]): Terms[] {
  const raised = consequences.flatMap(termsOf);
  const fullestTest = airBrakeTests.find((test) => raised.some(({ code }) => code === test));
  return raised.filter(
    ({ code }, place) =>
      raised.findIndex((first) => first.code === code) === place &&
      (code === fullestTest || !airBrakeTests.includes(code)),
  );
}

export function dutyOf(terms: Terms, clock: Clock): Duty {
  const { code, owner, due, clause, ownReading, forDoubt } = terms;
  return {
    code,
    owner,
    due,
    dueAt: dueAtOf(terms, clock),
    clause,
    ownReading,
    ...(forDoubt && { forDoubt }),
  };
}

function dueAtOf({ due, minutes, from }: Terms, { occurredAt, recordedAt, deadlines }: Clock): string | null {
  if (due === 'immediately') return minutesAfter(recordedAt, deadlines.immediatelyMinutes);
  if (due === 'sign-off') return minutesAfter(recordedAt, deadlines.reportWithoutShiftHours * 60);
  return minutes === undefined ? null : minutesAfter(from ?? occurredAt, minutes);
}

export function deadlinesUsed(duties: Duty[], deadlines: Clock['deadlines']): Record<string, number> {
  const used: Record<string, number> = {};
  for (const { due } of duties) {
    if (due === 'immediately') used['deadlines.immediatelyMinutes'] = deadlines.immediatelyMinutes;
    if (due === 'sign-off') used['deadlines.reportWithoutShiftHours'] = deadlines.reportWithoutShiftHours;
  }
  return used;
}
