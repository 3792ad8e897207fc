import { z } from 'zod';
import { formatTime } from './input/time.js';
import type { Language, Wording } from './wording.js';

export const missingSpanSchema = z
  .object({
    from: z.iso.datetime().nullable().describe('Null: from the start of the log.'),
    to: z.iso.datetime(),
  })
  .meta({ id: 'MissingSpan', description: 'What was recorded in this span may be missing from the log.' });
export type MissingSpan = z.infer<typeof missingSpanSchema>;

export function missingEntriesText({ from, to }: MissingSpan): Wording {
  const start = (language: Language): string =>
    from === null
      ? { hu: 'a napló kezdete', en: 'the start of the log' }[language]
      : formatTime(from, language);
  return {
    hu: `A napló egy korábbi állapotára állt vissza. Hiányozhat, amit ${start('hu')} és ${formatTime(to, 'hu')} között rögzítettek.`,
    en: `The log has gone back to an earlier state. What was recorded between ${start('en')} and ${formatTime(to, 'en')} may be missing.`,
  };
}
