import { z } from 'zod';
import { formatTime, timeInWords } from '../input/time.js';
import texts from '../texts.json' with { type: 'json' };
import { fill, inBoth, type Language, type Wording } from '../wording.js';

export const missingSpanSchema = z
  .object({
    from: z.iso.datetime().nullable().describe('Null: from the start of the log.'),
    to: z.iso.datetime(),
  })
  .meta({ id: 'MissingSpan', description: 'What was recorded in this span may be missing from the log.' });
export type MissingSpan = z.infer<typeof missingSpanSchema>;

export function missingEntriesText({ from, to }: MissingSpan): Wording {
  const start = (language: Language): string =>
    from === null ? texts.startLog[language] : formatTime(from, language);
  return fill(texts.logGoneBackTo, { start: inBoth(start), to: timeInWords(to) });
}
