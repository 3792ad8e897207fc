import type { Wording } from '../wording.js';

export type FactValue = string | number | boolean;

/** What may be given for a fact that nobody could establish. */
export const unknown = 'unknown';

/** Holds when another fact has one of the values in `is`, or is a number over `above`. */
export interface Condition {
  fact: string;
  is?: (string | boolean)[];
  above?: number;
}

/** One question that a rule asks. Validation, the catalogue, forms and the manual all come from this. */
export interface Fact<Value = FactValue | undefined> {
  type:
    | 'flag'
    | 'number'
    | 'integer'
    | 'choice'
    | 'text'
    | 'time'
    | 'detector'
    | 'mirel-code'
    | 'un-number'
    | 'company-rule';
  label: Wording;
  required: boolean;
  mayBeUnknown: boolean;
  /** It is asked, and so required, only when one of these holds. Given at other times, it still counts. */
  askedWhen?: Condition[];
  ifOmitted?: Value;
  unit?: string;
  min?: number;
  max?: number;
  options?: Record<string, Wording>;
  /** A time that cannot lie ahead. */
  past?: true;
}

export function flag(label: Wording): Fact<boolean> {
  return { type: 'flag', label, required: true, mayBeUnknown: true };
}

export function optionalFlag(label: Wording, ifOmitted = false): Fact<boolean> {
  return { ...flag(label), required: false, ifOmitted };
}

/** When it is unknown, `min` and `max` are tried: the strictest outcome must lie at one of them. */
export function measure(label: Wording, unit: string, min: number, max: number): Fact<number> {
  return { type: 'number', label, unit, min, max, required: true, mayBeUnknown: true };
}

export function count(label: Wording, min: number, max: number): Fact<number> {
  return { type: 'integer', label, min, max, required: true, mayBeUnknown: true };
}

export function choice<Option extends string>(
  label: Wording,
  options: Record<Option, Wording>,
): Fact<Option> {
  return { type: 'choice', label, options, required: true, mayBeUnknown: true };
}

export function written(
  label: Wording,
  type: 'text' | 'time' | 'detector' | 'mirel-code' | 'un-number' | 'company-rule' = 'text',
): Fact<string> {
  return { type, label, required: true, mayBeUnknown: false };
}

export function optional<Value>(fact: Fact<Value>): Fact<Value | undefined> {
  return { ...fact, required: false };
}

/** For a fact that decides no limit, or that whoever records the entry cannot fail to know. */
export function certain<Value>(fact: Fact<Value>): Fact<Value> {
  return { ...fact, mayBeUnknown: false };
}

/** The facts that the conditions name must be declared before this one. */
export function askedWhen<Value>(conditions: Condition[], fact: Fact<Value>): Fact<Value | undefined> {
  return { ...fact, askedWhen: conditions };
}

/** Whether a form shows this fact, given the answers so far. */
export function isAsked(fact: { askedWhen?: Condition[] }, answers: Record<string, unknown>): boolean {
  const holds = ({ fact: name, is, above }: Condition): boolean => {
    const answer = answers[name];
    if (is) return is.some((value) => value === answer);
    return typeof answer === 'number' && answer > (above ?? 0);
  };
  return fact.askedWhen?.some(holds) ?? true;
}
