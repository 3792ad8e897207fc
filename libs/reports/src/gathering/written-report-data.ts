import { obligationViews } from '#logbook/occurrence/obligation-view';
import type { FiledReport, Occurrence } from '#logbook/occurrence/occurrence';
import type { PlacedOccurrence } from '#logbook/vehicle/status';
import { reportForm } from '#rulebook/written-report';
import type { WrittenReport } from '../papers/written-report.js';
import { attachmentRecord, liveEntry, type NameOf, obligationRecord, placeOf } from './entry-record.js';

/**
 * It reads only the filing event and what an occurrence never changes. That event holds one name, the
 * signer's, so nobody else is named: their accounts can be renamed.
 */
export function filedReport(occurrence: Occurrence, report: FiledReport): WrittenReport {
  const { reference, kind, vehicle, recordedAt } = occurrence;
  const { at, by, signerName, operatorName, entry, assessment } = report;
  const nameOf: NameOf = (id) => (id === by ? signerName : null);
  const obligations = report.obligations.map((obligation) =>
    obligation.code === 'written-report' && obligation.state === 'open'
      ? { ...obligation, state: 'done' as const, settledAt: at, settledBy: by }
      : obligation,
  );
  return {
    entry: {
      ...{ reference, kind, vehicle },
      title: report.title,
      facts: report.describedFacts,
      train: entry.train,
      location: placeOf(entry),
      occurredAt: entry.occurredAt,
      description: entry.description,
      recorded: { at: recordedAt, by: signerName },
      limits: assessment.limits,
      trainLimits: assessment.trainLimits,
      rules: assessment.rules,
      obligations: obligationViews({ ...occurrence, obligations }, null, at).map((view) =>
        obligationRecord(view, nameOf, recordedAt),
      ),
    },
    items: report.items,
    attachments: report.attachments.map((file) => attachmentRecord(file, nameOf)),
    filed: { at, by: signerName, operatorName, receivedAt: report.receivedAt },
    annex: occurrence.attachments
      .slice(report.attachments.length)
      .map((file) => attachmentRecord(file, nameOf)),
  };
}

/** The form, with what the occurrence already supplies. */
export function draftReport(placed: PlacedOccurrence, nameOf: NameOf, now: string): WrittenReport {
  const { kind, facts, description, location, attachments, withdrawal } = placed.occurrence;
  const form = reportForm({ kind, facts, description, location: location ?? undefined });
  return {
    entry: liveEntry(placed, nameOf, now),
    items: form.map(({ prefilled = '', ...field }) => ({ ...field, value: prefilled })),
    attachments: attachments.map((file) => attachmentRecord(file, nameOf)),
    filed: null,
    withdrawn: withdrawal !== null,
    annex: [],
  };
}
