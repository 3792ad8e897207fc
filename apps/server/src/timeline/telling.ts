import { z } from 'zod';
import { joined, type Text } from '#reports/layout/document';
import { describeLimits } from '#rulebook/describe';
import { fitnessLabels } from '#rulebook/labels';
import { mergeLimits, type Limits } from '#rulebook/limits';
import { wordingSchema, type Wording } from '#rulebook/wording';

export const tellingSchema = z.object({
  sentence: wordingSchema,
  details: z
    .array(z.object({ label: wordingSchema, value: wordingSchema }))
    .describe('What the event holds. For a takeover, what the driver was told.'),
  changes: z
    .array(z.object({ label: wordingSchema, before: wordingSchema, after: wordingSchema }))
    .describe('What a correction or an update replaced, and what followed for the occurrence.'),
});
/** An event in words. */
export type Telling = z.infer<typeof tellingSchema>;

/** What someone did: the sentence without its subject and its full stop. */
export interface Deed {
  did: Wording;
  details?: Field[];
  changes?: Telling['changes'];
}

export type Field = [label: Wording, value: Text | null | undefined | false];

const isGiven = (value: Field[1]): boolean => joined([value]).en !== '';
const orDash = (value: Field[1]): Wording => joined([isGiven(value) ? value : '–']);

/** Fields that hold nothing are left out. */
export function told(who: Wording, { did, details = [], changes = [] }: Deed): Telling {
  return {
    sentence: { hu: `${who.hu} ${did.hu}.`, en: `${who.en} ${did.en}.` },
    details: details.flatMap(([label, value]) => (isGiven(value) ? [{ label, value: joined([value]) }] : [])),
    changes,
  };
}

/** The fields that read otherwise after than before. */
export function differences(before: Field[], after: Field[]): Telling['changes'] {
  const byLabel = (fields: Field[]): Map<string, Field> =>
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

export const listed = (parts: Field[1][]): Wording => joined(parts, '; ');

export function limitsInWords({ fitness, ...limits }: Partial<Limits>): Wording {
  return listed([fitnessLabels[mergeLimits({ fitness, ...limits }).fitness], ...describeLimits(limits)]);
}
