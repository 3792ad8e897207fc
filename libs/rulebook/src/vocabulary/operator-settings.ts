import { z } from 'zod';
import { refuse } from '../input/parse.js';
import { text } from '../input/text.js';
import texts from '../texts.json' with { type: 'json' };
import { fill, type Wording } from '../wording.js';
import { companyRulesSchema, eitherLanguage } from './company-rules.js';
import { detectorSchema, shippedDetectors } from './detectors.js';
import { notAMirelCode, readMirelCode } from './mirel-code.js';

const speed = z.int().min(1).max(400).optional();

/** The speed that F.2 allows after each failure. It adds a limit beside the books' and lifts none. */
const f2SpeedsSchema = z.strictObject({
  evm: speed,
  mirel: speed,
  indusi: speed,
  etcs: speed,
  vigilance: speed,
  horn: speed,
  radio: speed,
});
export type F2Case = keyof z.output<typeof f2SpeedsSchema>;

const mirelCodesSchema = z
  .record(z.string(), eitherLanguage(500))
  .transform((typed, ctx) => {
    const meanings: Record<string, Wording> = {};
    for (const [key, meaning] of Object.entries(typed)) {
      const code = readMirelCode(key);
      if (code === null) refuse(ctx, notAMirelCode, [key]);
      else if (code in meanings) refuse(ctx, fill(texts.codeGivenTwice, { code }), [key]);
      else meanings[code] = meaning;
    }
    return meanings;
  })
  // Gives the OpenAPI document the shape that comes out.
  .pipe(z.record(z.string(), z.object({ hu: z.string(), en: z.string() })));

const detectorId = z.string().superRefine((id, ctx) => {
  if (!/^[a-z\d][a-z\d-]{0,63}$/.test(id)) {
    refuse(ctx, texts.idAtMostLower);
  } else if (Object.hasOwn(shippedDetectors, id)) {
    refuse(ctx, texts.thisDetectorDescribedOwn);
  }
});

/** What each railway sets for itself. None of it can loosen a figure of the books. */
export const operatorSettingsSchema = z.strictObject({
  operatorName: text(200).default('Footplate'),
  f2SpeedsKmh: f2SpeedsSchema.prefault({}),
  mirelCodes: mirelCodesSchema.prefault({}),
  detectors: z.record(detectorId, detectorSchema).prefault({}),
  companyRules: companyRulesSchema.prefault([]),
  /** The books give no figure for these two. */
  deadlines: z
    .strictObject({
      immediatelyMinutes: z.int().min(1).max(60).default(5),
      reportWithoutShiftHours: z.int().min(1).max(72).default(12),
    })
    .prefault({}),
});
export type OperatorSettings = z.output<typeof operatorSettingsSchema>;

export const defaultSettings: OperatorSettings = operatorSettingsSchema.parse({});

/** The rulebook's part of a wider settings object, which may hold secrets. */
export function operatorSettingsOf(settings: OperatorSettings): OperatorSettings {
  const { operatorName, f2SpeedsKmh, mirelCodes, detectors, companyRules, deadlines } = settings;
  return { operatorName, f2SpeedsKmh, mirelCodes, detectors, companyRules, deadlines };
}
