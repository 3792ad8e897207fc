import { z } from 'zod';
import { text } from '../input/text.js';

/** HB: the temperatures, in °C at 20 °C ambient, at which each alarm level begins. */
export const bookThresholds = {
  differenceYellowC: 50,
  bearingOrangeC: 80,
  bearingRedC: 100,
  rolaBearingOrangeC: 100,
  rolaBearingRedC: 120,
  brakeOrangeC: 330,
  brakeRedC: 400,
};
export type Thresholds = typeof bookThresholds;

/** A railway may have a detector alarm earlier than the book, never later. */
const noHigherThan = (book: number): z.ZodDefault<z.ZodNumber> => z.number().min(1).max(book).default(book);

const thresholdsSchema = z.strictObject(
  Object.fromEntries(Object.entries(bookThresholds).map(([name, book]) => [name, noHigherThan(book)])) as {
    [Name in keyof Thresholds]: z.ZodDefault<z.ZodNumber>;
  },
);

const stopsSchema = z.strictObject({
  stopAt: text(100),
  fallbackStops: z.array(text(100)).max(10).default([]),
});

export const detectorSchema = z.strictObject({
  name: text(200),
  model: text(100).optional(),
  section: text(50).optional(),
  tracks: text(100).optional(),
  reportsTo: text(100),
  /** Where a train is stopped, by its number. */
  even: stopsSchema,
  odd: stopsSchema,
  thresholds: thresholdsSchema.prefault({}),
});
export type Detector = z.output<typeof detectorSchema>;

export const shippedDetectors: Record<string, Detector> = {
  'odinnyes-szekesfehervar': {
    name: 'Ódinnyés – Székesfehérvár',
    model: 'PHOENIX MB',
    section: '607+50',
    tracks: 'jobb, bal',
    reportsTo: 'Székesfehérvár',
    even: { stopAt: 'Székesfehérvár', fallbackStops: ['Szabadbattyán', 'Sárszentmihály'] },
    odd: { stopAt: 'Gárdony', fallbackStops: ['Kápolnásnyék'] },
    thresholds: bookThresholds,
  },
};

/** The detector that ships and the railway's own, by id. */
export function detectorsOf(settings: { detectors: Record<string, Detector> }): Map<string, Detector> {
  return new Map(Object.entries({ ...settings.detectors, ...shippedDetectors }));
}
