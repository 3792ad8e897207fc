import { z } from 'zod';
import { rulesOf, type WholeRule } from './chapters.js';
import { wordingSchema } from './input/wording-schema.js';
import { longestFactText } from './read-facts.js';
import { kinds } from './vocabulary/assessment.js';
import { detectorsOf } from './vocabulary/detectors.js';
import { books, disclaimer, rulebookVersion } from './vocabulary/editions.js';
import type { Fact } from './vocabulary/fact.js';
import {
  banLabels,
  dueLabels,
  fitnessLabels,
  kindLabels,
  obligationLabels,
  reachLabels,
  settingLabels,
} from './vocabulary/labels.js';
import { dues, obligationCodes, obligationTerms, owners } from './vocabulary/obligations.js';
import { subjectOf } from './vocabulary/occurrence-input.js';
import type { OperatorSettings } from './vocabulary/operator-settings.js';
import type { Wording } from './wording.js';

const optionsSchema = z.array(z.object({ value: z.string(), label: wordingSchema }));

const conditionSchema = z.object({
  fact: z.string(),
  is: z.array(z.union([z.string(), z.boolean()])).optional(),
  above: z.number().optional(),
});

const factSchema = z
  .object({
    name: z.string(),
    type: z.enum(['flag', 'number', 'integer', 'choice', 'text', 'time']),
    label: wordingSchema,
    required: z.boolean().meta({ description: 'Whether it must be given whenever it is asked.' }),
    mayBeUnknown: z.boolean().meta({ description: 'Whether "unknown" is taken in place of a value.' }),
    askedWhen: z
      .array(conditionSchema)
      .optional()
      .meta({ description: 'It is asked only while one of these holds of an earlier fact.' }),
    ifOmitted: z.union([z.string(), z.number(), z.boolean()]).optional(),
    unit: z.string().optional(),
    min: z.number().optional(),
    max: z.number().optional(),
    maxLength: z.int().optional(),
    options: optionsSchema.optional(),
  })
  .meta({ id: 'CatalogueFact' });
export type CatalogueFact = z.infer<typeof factSchema>;

const typeSchema = z.object({
  type: z
    .string()
    .nullable()
    .meta({ description: 'The value of `facts.type`; null if the kind takes none.' }),
  label: wordingSchema,
  everyday: z.boolean().meta({ description: 'A form should offer it first.' }),
  clauses: z.array(z.string()),
  facts: z.array(factSchema),
});

export const catalogueSchema = z
  .object({
    version: z.string(),
    disclaimer: wordingSchema,
    books: z.array(z.object({ cited: z.string(), title: z.string(), edition: wordingSchema })),
    kinds: z.array(
      z.object({
        kind: z.enum(kinds),
        label: wordingSchema,
        subject: z.enum(['vehicle', 'train', 'location']),
        types: z.array(typeSchema),
      }),
    ),
    obligations: z.array(
      z.object({
        code: z.enum(obligationCodes),
        label: wordingSchema,
        owner: z.enum(owners),
        due: z.enum(dues),
      }),
    ),
    labels: z.object({
      fitness: optionsSchema,
      reach: optionsSchema,
      ban: optionsSchema,
      due: optionsSchema,
      setting: optionsSchema,
    }),
  })
  .meta({ id: 'Catalogue' });
export type Catalogue = z.infer<typeof catalogueSchema>;

/** Everything that a form needs to ask for any occurrence. */
export function catalogue(settings: OperatorSettings): Catalogue {
  return {
    version: rulebookVersion,
    disclaimer,
    books,
    kinds: kinds.map((kind) => ({
      kind,
      label: kindLabels[kind],
      subject: subjectOf(kind),
      types: rulesOf(kind)
        .filter(({ facts }) => !facts.rule || settings.companyRules.length > 0)
        .map((rule) => typeOf(rule, settings)),
    })),
    obligations: obligationCodes.map((code) => ({
      code,
      label: obligationLabels[code],
      ...obligationTerms[code],
    })),
    labels: {
      fitness: optionsOf(fitnessLabels),
      reach: optionsOf(reachLabels),
      ban: optionsOf(banLabels),
      due: optionsOf(dueLabels),
      setting: optionsOf(settingLabels),
    },
  };
}

function typeOf(
  { type, title, facts, outcomes, everyday }: WholeRule,
  settings: OperatorSettings,
): z.infer<typeof typeSchema> {
  return {
    type,
    label: title,
    everyday: everyday ?? false,
    clauses: [...new Set(outcomes.map(({ clause }) => clause))],
    facts: Object.entries(facts).map(([name, fact]) => factOf(name, fact, settings)),
  };
}

function factOf(
  name: string,
  { type, options, past, ...fact }: Fact,
  settings: OperatorSettings,
): CatalogueFact {
  switch (type) {
    case 'detector': {
      const detectors = [...detectorsOf(settings)].map(([value, one]) => ({
        value,
        label: { hu: one.name, en: one.name },
      }));
      return { name, type: 'choice', ...fact, options: detectors };
    }
    case 'company-rule':
      return {
        name,
        type: 'choice',
        ...fact,
        options: settings.companyRules.map(({ id, title }) => ({ value: id, label: title })),
      };
    case 'mirel-code':
    case 'un-number':
      return { name, type: 'text', ...fact };
    case 'text':
      return { name, type, ...fact, maxLength: longestFactText };
    default:
      return { name, type, ...fact, ...(options && { options: optionsOf(options) }) };
  }
}

function optionsOf(labels: Record<string, Wording>): z.infer<typeof optionsSchema> {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}
