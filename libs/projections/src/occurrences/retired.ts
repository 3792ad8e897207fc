import { z } from 'zod';

export const retiredField = z
  .enum(['any'])
  .optional()
  .describe(
    '`any` keeps the depot’s work on retired vehicles, which shows otherwise only for a `vehicle` or a search.',
  );

/** A condition on `occurrences o`. */
export const onRetiredVehicle =
  'EXISTS (SELECT FROM vehicles WHERE number = o.vehicle AND upper_inf(retired))';
