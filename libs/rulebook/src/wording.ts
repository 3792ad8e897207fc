import { z } from 'zod';

export const languages = ['hu', 'en'] as const;
export type Language = (typeof languages)[number];

/** Something that Footplate says, in both of its languages. The API answers with one of the two. */
export const wordingSchema = z.object({ hu: z.string(), en: z.string() }).meta({ id: 'Wording' });
export type Wording = z.infer<typeof wordingSchema>;

export interface FieldError {
  /** A dotted path, such as `facts.lengthMm`. */
  field: string;
  message: Wording;
}

export class InvalidInput extends Error {
  constructor(readonly errors: FieldError[]) {
    super(errors.map(({ field, message }) => `${field}: ${message.en}`).join('; '));
  }
}
