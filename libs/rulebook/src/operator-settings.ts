import { z } from 'zod';
import { detectorSchema, shippedDetectors } from './detectors.js';
import { refuse } from './input/parse.js';
import { text } from './input/text.js';
import { notAMirelCode, readMirelCode } from './mirel-code.js';
import type { Wording } from './wording.js';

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
  .record(z.string(), z.union([text(500), z.strictObject({ hu: text(500), en: text(500) })]))
  .transform((typed, ctx) => {
    const meanings: Record<string, Wording> = {};
    for (const [key, meaning] of Object.entries(typed)) {
      const code = readMirelCode(key);
      if (code === null) refuse(ctx, notAMirelCode, [key]);
      else if (code in meanings)
        refuse(ctx, { hu: `${code} kétszer szerepel.`, en: `${code} is given twice.` }, [key]);
      else meanings[code] = typeof meaning === 'string' ? { hu: meaning, en: meaning } : meaning;
    }
    return meanings;
  })
  // Gives the OpenAPI document the shape that comes out.
  .pipe(z.record(z.string(), z.object({ hu: z.string(), en: z.string() })));

const detectorId = z.string().superRefine((id, ctx) => {
  if (!/^[a-z\d][a-z\d-]{0,63}$/.test(id)) {
    refuse(ctx, {
      hu: 'Az azonosító legfeljebb 64 ékezet nélküli kisbetű, számjegy és kötőjel.',
      en: 'An id is at most 64 lower-case letters, digits and dashes.',
    });
  } else if (Object.hasOwn(shippedDetectors, id)) {
    refuse(ctx, {
      hu: 'Ennek a berendezésnek az adatait a saját utasítása rögzíti; nem írhatók felül.',
      en: 'This detector is described by its own instruction and cannot be redefined.',
    });
  }
});

/** What each railway sets for itself. None of it can loosen a figure of the books. */
export const operatorSettingsSchema = z.strictObject({
  operatorName: text(200).default('Footplate'),
  f2SpeedsKmh: f2SpeedsSchema.prefault({}),
  mirelCodes: mirelCodesSchema.prefault({}),
  detectors: z.record(detectorId, detectorSchema).prefault({}),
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
  const { operatorName, f2SpeedsKmh, mirelCodes, detectors, deadlines } = settings;
  return { operatorName, f2SpeedsKmh, mirelCodes, detectors, deadlines };
}
