import type { z } from 'zod';
import texts from '../texts.json' with { type: 'json' };
import { fill, joined, verbatim, type Wording } from '../wording.js';

export const missing: Wording = texts.missing;
export const unknownField: Wording = texts.unknownField;
const invalid: Wording = texts.notValidValue;

const expectations: Record<string, Wording> = {
  string: texts.text,
  number: texts.aNumber,
  int: texts.aWholeNumber,
  boolean: texts.trueOrFalse,
  array: texts.aList,
  object: texts.anObject,
  record: texts.anObject,
  guid: texts.anIdUuid,
  uuid: texts.anIdUuid,
  url: texts.aUrl,
  email: texts.eMailAddress,
  date: texts.dateSuch,
  datetime: texts.anIsoTime,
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
      return expected([fill(texts.multipleDivisor, { divisor: issue.divisor })]);
    default:
      return invalid;
  }
}

function inForm(form: string): Wording {
  return fill(texts.textInFormForm, { form });
}

function alternativesOf(issue: z.core.$ZodIssue): Wording[] {
  if (issue.code === 'invalid_type') return [expectations[issue.expected] ?? verbatim(issue.expected)];
  if (issue.code === 'invalid_value') return issue.values.map(verbatim);
  if (issue.code !== 'invalid_union') return [];
  const options = 'options' in issue && Array.isArray(issue.options) ? issue.options.map(verbatim) : [];
  return [...options, ...issue.errors.flat().flatMap(alternativesOf)];
}

function expected(alternatives: Wording[]): Wording {
  if (alternatives.length === 0) return invalid;
  return fill(alternatives.length === 1 ? texts.mustBe : texts.mustBeOneOf, {
    values: joined(alternatives, ', '),
  });
}

function bound(
  origin: string,
  limit: number | bigint,
  side: 'atMost' | 'atLeast' | 'below' | 'above',
): Wording {
  if (side === 'below') return fill(texts.mustBelowLimit, { limit });
  if (side === 'above') return fill(texts.mustAboveLimit, { limit });
  const counted = origin === 'string' || origin === 'array';
  if (counted && side === 'atLeast' && limit === 1) return texts.mustNotEmpty;
  return fill((side === 'atMost' ? texts.atMost : texts.atLeast)[counted ? origin : 'number'], { limit });
}
