import { z } from 'zod';
import { refuse } from '../input/parse.js';
import { text } from '../input/text.js';
import { instant } from '../input/time.js';
import { trainNumber } from '../input/train-number.js';
import texts from '../texts.json' with { type: 'json' };
import type { Wording } from '../wording.js';
import { type Kind, kinds } from './assessment.js';
import { limitsSchema } from './limits.js';
import { obligationCodes } from './obligations.js';

export const locationSettings = ['depot', 'station', 'open-line'] as const;
export type Setting = (typeof locationSettings)[number];

export const locationSchema = z
  .strictObject({
    setting: z.enum(locationSettings).optional(),
    place: text(500).optional(),
    line: text(50).optional(),
    section: text(50).optional(),
  })
  .meta({ id: 'Location' });
export type Location = z.infer<typeof locationSchema>;

/** Limits that a person sets. They are merged with the rules', so they can only tighten. */
export const driverLimitsSchema = limitsSchema
  .extend({ fitness: z.enum(['fit', 'restricted', 'unfit']) })
  .partial()
  .meta({ id: 'DriverLimits' });

export type Subject = 'vehicle' | 'train' | 'location';

/** What an occurrence of this kind is about, and so must name. */
export function subjectOf(kind: Kind): Subject {
  if (kind === 'hot-box-alarm') return 'train';
  return kind === 'lineside-fault' ? 'location' : 'vehicle';
}

const subjectMissing: Record<Subject, Wording> = texts.subjectMissing;

const id = z.guid().toLowerCase();

export const occurrenceInputSchema = z
  .strictObject({
    id: id.optional(),
    shiftId: id.optional(),
    replaces: id.optional(),
    kind: z.enum(kinds),
    vehicle: text(60).optional(),
    train: trainNumber.optional(),
    occurredAt: instant.optional(),
    location: locationSchema.optional(),
    description: text(),
    facts: z.record(z.string(), z.unknown()).meta({ description: 'GET /rulebook lists each kind’s facts.' }),
    done: z.array(z.enum(obligationCodes)).max(50).optional(),
    driverLimits: driverLimitsSchema.optional(),
  })
  .superRefine((entry, ctx) => {
    const subject = subjectOf(entry.kind);
    const given = subject === 'location' ? Object.values(entry.location ?? {}).some(Boolean) : entry[subject];
    if (!given) refuse(ctx, subjectMissing[subject], [subject]);
    else if (Object.keys(entry.driverLimits ?? {}).length > 0 && entry.vehicle === undefined) {
      const message = texts.limitsCanOnlySet;
      refuse(ctx, message, ['driverLimits']);
    }
  });
export type OccurrenceInput = z.output<typeof occurrenceInputSchema>;
