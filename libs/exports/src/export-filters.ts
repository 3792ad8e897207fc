import type { z } from 'zod';
import { obligationFiltersSchema } from '#projections/occurrences/list-obligations';
import { occurrenceFiltersSchema } from '#projections/occurrences/list-occurrences';
import { vehicleFiltersSchema } from '#projections/vehicles/list-vehicles';

const paging = { limit: true, after: true } as const;

/** Each list's own filters, without its paging. */
export const exportFilters = {
  vehicles: vehicleFiltersSchema.omit(paging),
  occurrences: occurrenceFiltersSchema.omit(paging),
  obligations: obligationFiltersSchema.omit(paging),
};
export type ExportKind = keyof typeof exportFilters;
export type FiltersOf<Kind extends ExportKind> = z.output<(typeof exportFilters)[Kind]>;
