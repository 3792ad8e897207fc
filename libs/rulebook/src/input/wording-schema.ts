import { z } from 'zod';

export const wordingSchema = z.object({ hu: z.string(), en: z.string() }).meta({ id: 'Wording' });
