import { shortReferenceOf } from '#logbook/occurrence/reference';
import type { WorkedShift } from '#projections/shifts/get-shift';
import { outcomeLabels } from '#rulebook/trains/describe-clearance';
import { joined, listed } from '#rulebook/wording';
import type { ShiftReport } from '../papers/shift-report.js';
import texts from '../texts.json' with { type: 'json' };
import { clearanceDetails } from '../timeline/shift-events.js';
import { liveEntry, type NameOf } from './entry-record.js';

/** SZ for szolgálat, so that nobody takes it for an entry's reference. */
export const shiftReference = ({ id, startedAt }: WorkedShift): string =>
  `SZ-${shortReferenceOf(id, startedAt)}`;

export function shiftReportOf(shift: WorkedShift, nameOf: NameOf, now: string): ShiftReport {
  const { driver, state, startedAt, endedAt, signOff, takeovers, handbacks, withdrawnActs, entries } = shift;
  return {
    ...{ state, startedAt, endedAt },
    reference: shiftReference(shift),
    driver: nameOf(driver) ?? driver,
    reason: signOff?.reason ?? null,
    takeovers: takeovers.map((takeover) => {
      const { occurredAt: at, number: vehicle, train, limits, occurrences, warnings } = takeover;
      return {
        at,
        vehicle,
        train,
        limits,
        warnings,
        ofTrain: clearanceDetails(takeover),
        defects: occurrences.map(({ reference, title }) => ({ reference, title })),
      };
    }),
    handbacks: handbacks.map(({ occurredAt: at, vehicle, outcome, place, odometerKm, note }) => ({
      at,
      vehicle,
      text: listed([outcomeLabels[outcome], place, odometerKm !== null && `${odometerKm} km`, note]),
    })),
    withdrawnActs: withdrawnActs.map(({ actAt: at, type, vehicle, reason }) => ({
      at,
      vehicle,
      text: joined([type === 'takeover' ? texts.takeoverWithdrawn : texts.handbackWithdrawn, reason], ': '),
    })),
    entries: entries.map((entry) => ({ ...liveEntry(entry, nameOf, now), late: entry.late })),
    asOf: now,
  };
}
