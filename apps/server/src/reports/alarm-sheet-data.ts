import type { PlacedOccurrence } from '#logbook/vehicle/status';
import type { AlarmSheet } from '#reports/papers/alarm-sheet';
import { attachmentRecord, liveEntry, type NameOf } from './entry-record.js';

export function alarmSheetOf(placed: PlacedOccurrence, nameOf: NameOf, now: string): AlarmSheet {
  const { assessment, alarmFindings, attachments } = placed.occurrence;
  const details = assessment.details as Pick<AlarmSheet, 'level'> & Partial<AlarmSheet>;
  return {
    entry: liveEntry(placed, nameOf, now),
    level: details.level,
    stopAt: details.stopAt ?? null,
    fallbackStops: details.fallbackStops ?? [],
    findings: alarmFindings && { ...alarmFindings, by: nameOf(alarmFindings.by) },
    attachments: attachments.map((file) => attachmentRecord(file, nameOf)),
    asOf: now,
  };
}
