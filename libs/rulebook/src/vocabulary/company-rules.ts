import { z } from 'zod';
import { parseInput, refuse } from '../input/parse.js';
import { text } from '../input/text.js';
import texts from '../texts.json' with { type: 'json' };
import { fill, InvalidInput, verbatim, type Wording } from '../wording.js';
import { trainLimitsSchema } from './limits.js';
import { type ObligationCode, obligationCodes, obligationTerms } from './obligations.js';
import { driverLimitsSchema } from './occurrence-input.js';

/** One text, or one in each language. */
export const eitherLanguage = (longest: number): z.ZodType<Wording, string | Wording> =>
  z
    .union([text(longest), z.strictObject({ hu: text(longest), en: text(longest) })])
    .transform((typed) => (typeof typed === 'string' ? verbatim(typed) : typed))
    .pipe(z.object({ hu: z.string(), en: z.string() }));

/** These need an alarm, an isolation or a time limit behind them, and nobody could complete them here. */
const notForCompanyRules: ObligationCode[] = ['record-findings', 'ready-report', 'restore-equipment'];
const mayBeOwed = obligationCodes.filter(
  (code) => !notForCompanyRules.includes(code) && obligationTerms[code].due !== 'deadline',
) as [ObligationCode];

const companyRuleSchema = z.strictObject({
  id: z
    .union([z.string(), z.int()])
    .transform(String)
    .pipe(
      z
        .string()
        .superRefine(
          (id, ctx) => void (/^[\p{L}\d][\p{L}\d._/-]{0,63}$/u.test(id) || refuse(ctx, texts.companyRuleId)),
        ),
    ),
  title: eitherLanguage(200),
  text: eitherLanguage(4000),
  source: text(200).describe('Stands as the clause.'),
  limits: driverLimitsSchema.optional(),
  trainLimits: trainLimitsSchema.partial().optional(),
  owes: z.array(z.enum(mayBeOwed)).max(20).optional(),
  series: z
    .preprocess(
      (typed) => [typed].flat().map((one) => (typeof one === 'number' ? String(one) : one)),
      z.array(text(60)).max(100),
    )
    .optional()
    .describe('A form offers it only on vehicles of these series, or of none that is known.'),
});
const both = z.object({ hu: z.string(), en: z.string() });
const readRuleSchema = companyRuleSchema.extend({
  id: z.string(),
  title: both,
  text: both,
  series: z.array(z.string()).optional(),
});
export type CompanyRule = z.output<typeof readRuleSchema>;

/** A railway's own instructions and handbooks. A mistake is reported with its rule's id. */
export const companyRulesSchema = z
  .array(z.unknown())
  .max(500)
  .transform((typed, ctx) => {
    const rules: CompanyRule[] = [];
    typed.forEach((one, place) => {
      try {
        const rule = parseInput(companyRuleSchema, one);
        if (rules.some(({ id }) => id === rule.id))
          refuse(ctx, fill(texts.ruleIdGivenTwice, { id: rule.id }), [place, 'id']);
        rules.push(rule);
      } catch (error) {
        if (!(error instanceof InvalidInput)) throw error;
        const id = String((one as { id?: unknown } | null)?.id ?? place + 1);
        for (const { field, message } of error.errors)
          refuse(ctx, fill(texts.inCompanyRule, { id, cause: message }), [place, field]);
      }
    });
    return rules;
  })
  // Gives the OpenAPI document the shape that comes out.
  .pipe(z.array(readRuleSchema));

export const appliesToSeries = (
  { series }: Pick<CompanyRule, 'series'>,
  own: string | null | undefined,
): boolean => !series?.length || !own || series.some((one) => one.toLowerCase() === own.trim().toLowerCase());
