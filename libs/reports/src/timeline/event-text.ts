import { z } from 'zod';
import type { Detail } from '#rulebook/history';
import { wordingSchema } from '#rulebook/input/wording-schema';
import { joined, type Wording, type Text } from '#rulebook/wording';

export const eventTextSchema = z.object({
  sentence: wordingSchema,
  details: z
    .array(z.object({ label: wordingSchema, value: wordingSchema }))
    .describe('What the event holds. For a takeover, what the driver was told.'),
  changes: z
    .array(z.object({ label: wordingSchema, before: wordingSchema, after: wordingSchema }))
    .describe('What a correction or an update replaced, and what followed for the occurrence.'),
});
/** An event in words. */
export type EventText = z.infer<typeof eventTextSchema>;

/** What someone did: the sentence without its subject and its full stop. */
export interface EventWording {
  did: Wording;
  details?: Detail[];
  changes?: EventText['changes'];
}

const isGiven = (value: Detail[1]): boolean => joined([value]).en !== '';
const orDash = (value: Detail[1]): Wording => joined([isGiven(value) ? value : '–']);

/** Fields that hold nothing are left out. */
export function eventText(who: Text, { did, details = [], changes = [] }: EventWording): EventText {
  return {
    sentence: joined([who, ' ', did, '.'], ''),
    details: details.flatMap(([label, value]) => (isGiven(value) ? [{ label, value: joined([value]) }] : [])),
    changes,
  };
}

/** The fields that read otherwise after than before. */
export function differences(before: Detail[], after: Detail[]): EventText['changes'] {
  const byLabel = (fields: Detail[]): Map<string, Detail> =>
    new Map(fields.map((field) => [field[0].en, field]));
  const [earlier, later] = [byLabel(before), byLabel(after)];
  return [...new Map([...later, ...earlier])]
    .map(([name, [label]]) => ({
      label,
      before: orDash(earlier.get(name)?.[1]),
      after: orDash(later.get(name)?.[1]),
    }))
    .filter((change) => change.before.en !== change.after.en);
}
