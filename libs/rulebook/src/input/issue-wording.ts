import type { z } from 'zod';
import type { Wording } from '../wording.js';

export const missing: Wording = { hu: 'Hiányzik; kötelező megadni.', en: 'Missing; it is required.' };
export const unknownField: Wording = { hu: 'Ismeretlen mező.', en: 'Unknown field.' };
const invalid: Wording = { hu: 'Érvénytelen érték.', en: 'Not a valid value.' };

const object = { hu: 'objektum', en: 'an object' };
const identifier = { hu: 'azonosító (UUID)', en: 'an id (UUID)' };
const expectations: Record<string, Wording> = {
  string: { hu: 'szöveg', en: 'text' },
  number: { hu: 'szám', en: 'a number' },
  int: { hu: 'egész szám', en: 'a whole number' },
  boolean: { hu: 'true vagy false', en: 'true or false' },
  array: { hu: 'lista', en: 'a list' },
  object,
  record: object,
  guid: identifier,
  uuid: identifier,
  url: { hu: 'webcím (URL)', en: 'a URL' },
  email: { hu: 'e-mail-cím', en: 'an e-mail address' },
  date: { hu: 'dátum (például 2026-03-14)', en: 'a date such as 2026-03-14' },
  datetime: { hu: 'ISO 8601 szerinti időpont', en: 'an ISO 8601 time' },
};

/** What is wrong, for the person who sent it. Needs the issue's `input` (zod's `reportInput`). */
export function wordIssue(issue: z.core.$ZodIssue): Wording {
  switch (issue.code) {
    case 'custom':
      return (issue.params?.wording as Wording | undefined) ?? { hu: invalid.hu, en: issue.message };
    case 'invalid_type':
    case 'invalid_value':
      return issue.input === undefined ? missing : expected(alternativesOf(issue));
    case 'invalid_union':
      return expected(alternativesOf(issue));
    case 'too_big':
      return bound(issue.origin, issue.maximum, issue.inclusive === false ? 'below' : 'atMost');
    case 'too_small':
      return bound(issue.origin, issue.minimum, issue.inclusive === false ? 'above' : 'atLeast');
    case 'invalid_format':
      return expected([expectations[issue.format] ?? inForm(issue.pattern ?? issue.format)]);
    case 'not_multiple_of':
      return expected([{ hu: `${issue.divisor} többszöröse`, en: `a multiple of ${issue.divisor}` }]);
    default:
      return invalid;
  }
}

function inForm(form: string): Wording {
  return { hu: `${form} alakú szöveg`, en: `text in the form ${form}` };
}

function alternativesOf(issue: z.core.$ZodIssue): Wording[] {
  const verbatim = (value: unknown): Wording => ({ hu: String(value), en: String(value) });
  if (issue.code === 'invalid_type') return [expectations[issue.expected] ?? verbatim(issue.expected)];
  if (issue.code === 'invalid_value') return issue.values.map(verbatim);
  if (issue.code !== 'invalid_union') return [];
  const options = 'options' in issue && Array.isArray(issue.options) ? issue.options.map(verbatim) : [];
  return [...options, ...issue.errors.flat().flatMap(alternativesOf)];
}

function expected(alternatives: Wording[]): Wording {
  if (alternatives.length === 0) return invalid;
  const hu = alternatives.map((alternative) => alternative.hu).join(', ');
  const en = alternatives.map((alternative) => alternative.en).join(', ');
  return alternatives.length === 1
    ? { hu: `Az elvárt érték: ${hu}.`, en: `Must be ${en}.` }
    : { hu: `Ezek egyike lehet: ${hu}.`, en: `Must be one of: ${en}.` };
}

function bound(
  origin: string,
  limit: number | bigint,
  side: 'atMost' | 'atLeast' | 'below' | 'above',
): Wording {
  if (side === 'below') return { hu: `Kisebb legyen, mint ${limit}.`, en: `Must be below ${limit}.` };
  if (side === 'above') return { hu: `Nagyobb legyen, mint ${limit}.`, en: `Must be above ${limit}.` };
  const counted = origin === 'string' || origin === 'array';
  if (counted && side === 'atLeast' && limit === 1)
    return { hu: 'Nem lehet üres.', en: 'Must not be empty.' };
  const [hu, en] = side === 'atMost' ? ['Legfeljebb', 'at most'] : ['Legalább', 'at least'];
  const verb = side === 'atMost' ? 'lehet' : 'legyen';
  if (origin === 'string') {
    return { hu: `${hu} ${limit} karakter ${verb}.`, en: `Must be ${en} ${limit} characters long.` };
  }
  if (origin === 'array')
    return { hu: `${hu} ${limit} eleme ${verb}.`, en: `Must have ${en} ${limit} items.` };
  return { hu: `${hu} ${limit} ${verb}.`, en: `Must be ${en} ${limit}.` };
}
