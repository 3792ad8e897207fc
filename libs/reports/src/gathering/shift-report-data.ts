import { referenceOf } from '#logbook/occurrence/reference';
import type { WorkedShift } from '#projections/shifts/get-shift';
import type { ShiftReport } from '../papers/shift-report.js';
import { liveEntry, type NameOf } from './entry-record.js';

/** SZ for szolgálat, so that nobody takes it for an entry's reference. */
export const shiftReference = ({ id, startedAt }: WorkedShift): string => `SZ-${referenceOf(id, startedAt)}`;

export function shiftReportOf(shift: WorkedShift, nameOf: NameOf, now: string): ShiftReport {
  const { driver, state, startedAt, endedAt, signOff, takeovers, entries } = shift;
  return {
    ...{ state, startedAt, endedAt },
    reference: shiftReference(shift),
    driver: nameOf(driver) ?? driver,
    reason: signOff?.reason ?? null,
    takeovers: takeovers.map(({ asOf, number, train, limits, occurrences, warnings }) => ({
      ...{ train, limits, warnings },
      at: asOf,
      vehicle: number,
      defects: occurrences.map(({ reference, title }) => ({ reference, title })),
    })),
    entries: entries.map((entry) => ({ ...liveEntry(entry, nameOf, now), late: entry.late })),
    asOf: now,
  };
}
