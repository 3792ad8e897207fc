import { type ObligationView, obligationViews } from '#logbook/occurrence/obligation-view';
import type { Attachment, Entry, Occurrence } from '#logbook/occurrence/occurrence';
import { stateOf } from '#logbook/occurrence/state';
import type { PlacedOccurrence } from '#logbook/vehicle/status';
import type { Relations } from '#projections/occurrences/relations';
import { describeFacts, describeLocation, titleOf } from '#rulebook/describe';
import { type ActName, historyOf, noLongerStands, settledByEntry } from '#rulebook/history';
import { mergeLimits, mergeTrainLimits } from '#rulebook/vocabulary/limits';
import { joined, type Text, type Wording } from '#rulebook/wording';
import type { AttachmentRecord, LiveEntry, ObligationRecord } from '../records.js';

/** The name of an account or an API key. */
export type NameOf = (id: string) => Text | null;

export function placeOf({ location }: Entry): Wording | null {
  const place = describeLocation(location ?? undefined);
  return place.en === '' ? null : place;
}

export function obligationRecord(
  view: ObligationView,
  nameOf: NameOf,
  recordedAt?: string,
): ObligationRecord {
  const { code, owner, due, dueAt, state, clause, ownReading, settledAt, settledBy, notified, byEntry } =
    view;
  const note = byEntry ? settledByEntry(byEntry) : view.note;
  const record = { code, owner, due, dueAt, state, clause, ownReading };
  if (settledAt === null || settledBy === null) return record;
  const beforeEntry = settledAt === recordedAt;
  return { ...record, settled: { at: settledAt, by: nameOf(settledBy), note, notified, beforeEntry } };
}

export function attachmentRecord({ at, by, ...file }: Attachment, nameOf: NameOf): AttachmentRecord {
  return { ...file, added: { at, by: nameOf(by) } };
}

/** A paper gives these parts of their own, and some only to a report's readers. */
const shownElsewhere: ActName[] = ['recording', 'completion', 'waiver', 'findings', 'attachments'];

/** An occurrence as it stands. It holds nothing that only a report's readers may see. */
export function liveEntry(
  { occurrence, shift, statusRules = [], permitStands }: PlacedOccurrence & Partial<Relations>,
  nameOf: NameOf,
  now: string,
): LiveEntry {
  const { reference, kind, facts, vehicle, train, occurredAt, recordedAt, description } = occurrence;
  const { assessment, depotLimits, alarmFindings } = occurrence;
  const rules = [
    ...assessment.rules,
    ...(alarmFindings?.rules ?? []),
    ...depotLimits.map(({ rule }) => rule),
    ...statusRules,
  ];
  return {
    ...{ reference, kind, vehicle, train, occurredAt, description, rules },
    title: titleOf(kind, facts),
    facts: describeFacts(kind, facts),
    location: placeOf(occurrence),
    recorded: { at: recordedAt, by: nameOf(occurrence.recordedBy) },
    limits: mergeLimits(assessment.limits, ...rules.map(({ limits }) => limits ?? {})),
    trainLimits: mergeTrainLimits(assessment.trainLimits, alarmFindings?.trainLimits ?? {}),
    obligations: obligationViews(occurrence, shift, now).map((view) =>
      obligationRecord(view, nameOf, recordedAt),
    ),
    state: stateOf(occurrence, now),
    steps: historyOf({ ...occurrence, permitStands })
      .filter(({ act, undone }) => undone || !shownElsewhere.includes(act))
      .map(({ at, by, what, text, undone }) => ({
        ...{ at, by: nameOf(by) },
        what: undone ? joined([what, ' (', noLongerStands, ')'], '') : what,
        text: text.en === '' ? null : text,
      })),
  };
}

/** Everyone whom a paper about the occurrence may name. */
export function peopleIn(occurrence: Occurrence): string[] {
  return [
    ...historyOf(occurrence).map(({ by }) => by),
    ...occurrence.obligations.flatMap(({ settledBy }) => settledBy ?? []),
  ];
}
