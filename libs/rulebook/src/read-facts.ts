import { z } from 'zod';
import { ruleFor, rulesOf, type WholeRule } from './chapters.js';
import { parseInput, refuse } from './input/parse.js';
import { text } from './input/text.js';
import { instant } from './input/time.js';
import texts from './texts.json' with { type: 'json' };
import type { Facts, Kind } from './vocabulary/assessment.js';
import { detectorsOf } from './vocabulary/detectors.js';
import { type Fact, isAsked, unknown } from './vocabulary/fact.js';
import { mirelCode, readMirelCode } from './vocabulary/mirel-code.js';
import type { OperatorSettings } from './vocabulary/operator-settings.js';
import { InvalidInput } from './wording.js';

export const longestFactText = 500;

/** Building a schema costs many times what using it does, and each rule has only a few. */
const schemas = new Map<string, z.ZodType<{ facts: unknown }>>();

/** The rule that the facts name, and the facts as they are stored. Reading those again changes nothing. */
export function readFacts(
  kind: Kind,
  typed: Record<string, unknown>,
  settings: OperatorSettings,
): { rule: WholeRule; facts: Facts } {
  const rule = ruleFor(kind, typed.type) ?? refuseType(kind, typed);
  const given = Object.fromEntries(Object.entries(typed).filter(([, value]) => value !== undefined));
  const needed = Object.entries(rule.facts)
    .filter(([, fact]) => fact.required && isAsked(fact, given))
    .map(([name]) => name);
  const named = {
    detectors: [...detectorsOf(settings).keys()],
    companyRules: rule.facts.rule ? settings.companyRules.map(({ id }) => id) : [],
  };
  const key = [kind, rule.type, needed, named.detectors, named.companyRules].join(' ');
  const schema = schemas.get(key) ?? schemaOfFacts(rule, needed, named);
  schemas.set(key, schema);

  const read = parseInput(schema, { facts: given }).facts as Facts;
  const facts = withRuleTitle(keepTypedMirelCode(read, given.mirelCode), settings);
  const mistake = rule.check?.(facts);
  if (mistake) throw new InvalidInput([mistake]);
  return { rule, facts };
}

/** The ids that the railway's settings add. */
interface Named {
  detectors: string[];
  companyRules: string[];
}

function schemaOfFacts(rule: WholeRule, needed: string[], named: Named): z.ZodType<{ facts: unknown }> {
  const shape: Record<string, z.ZodType> = rule.type === null ? {} : { type: z.string() };
  for (const [name, fact] of Object.entries(rule.facts)) {
    const known = schemaOf(fact, named);
    const schema = fact.mayBeUnknown ? z.union([known, z.literal(unknown)]) : known;
    shape[name] = needed.includes(name) ? schema : schema.optional();
  }
  if (shape.mirelCode) shape.mirelCodeTyped = text(longestFactText).optional();
  if (shape.rule) shape.ruleTitleHu = shape.ruleTitleEn = z.string().optional();
  return z.object({ facts: z.strictObject(shape) });
}

function refuseType(kind: Kind, facts: Record<string, unknown>): never {
  const type = z.enum(rulesOf(kind).map((rule) => String(rule.type)));
  parseInput(z.object({ facts: z.object({ type }) }), { facts });
  throw new Error(`No rule for a type that ${kind} lists.`);
}

const unNumber = z.union([z.string(), z.int()]).transform((typed, ctx) => {
  const digits = /^(?:UN[ -]?)?(\d{4})$/i.exec(String(typed).trim())?.[1];
  const message = texts.unNumberFourDigits;
  return digits ?? refuse(ctx, message);
});

function schemaOf(fact: Fact, { detectors, companyRules }: Named): z.ZodType {
  switch (fact.type) {
    case 'flag':
      return z.boolean();
    case 'number':
    case 'integer':
      return (fact.type === 'integer' ? z.int() : z.number()).min(fact.min ?? 0).max(fact.max ?? Infinity);
    case 'choice':
      return z.enum(Object.keys(fact.options ?? {}));
    case 'detector':
      return z.enum(detectors);
    case 'company-rule':
      return companyRules.length > 0
        ? z.enum(companyRules)
        : z.string().superRefine((_, ctx) => refuse(ctx, texts.noCompanyRules));
    case 'text':
      return text(longestFactText);
    case 'time':
      return instant;
    case 'mirel-code':
      return mirelCode;
    case 'un-number':
      return unNumber;
  }
}

/** What was first typed survives a correction of other facts, but not a correction of the code. */
function keepTypedMirelCode({ mirelCodeTyped: earlier, ...facts }: Facts, typed: unknown): Facts {
  if (facts.mirelCode === undefined) return facts;
  const unchanged = typed === facts.mirelCode && readMirelCode(String(earlier)) === facts.mirelCode;
  return { ...facts, mirelCodeTyped: String(unchanged ? earlier : typed) };
}

/** An entry keeps its company rule's title, which the settings may later change or drop. */
function withRuleTitle(facts: Facts, { companyRules }: OperatorSettings): Facts {
  const title =
    facts.rule === undefined ? undefined : companyRules.find(({ id }) => id === facts.rule)?.title;
  return title ? { ...facts, ruleTitleHu: title.hu, ruleTitleEn: title.en } : facts;
}
