import type { Envelope } from '#logbook/envelope';
import { fold } from '#logbook/logbook';
import type { OccurrenceEvent } from '#logbook/occurrence/events';
import { occurrences } from '#logbook/occurrence/evolve';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { inspectionsIn, validUntilBy } from '#logbook/vehicle/inspections';
import { type Vehicle, type VehicleEvent, vehicles } from '#logbook/vehicle/vehicle';

/** At least one of the two is given. */
export interface Moment {
  /** As it was then. */
  at?: string;
  /** Going only by what had been recorded by then. */
  knownAt?: string;
}

/** These say how things had been all along, so they count whenever they are known. */
const aboutThePast = [
  'OccurrenceRecorded',
  'EntryImported',
  'OccurrenceCorrected',
  'OccurrenceWithdrawn',
  'OccurrenceReopened',
  'ObligationReopened',
  'LimitsWithdrawn',
  'VehicleRegistered',
  'InspectionWithdrawn',
];

function counts({ type, occurredAt, recordedAt }: Envelope, { at, knownAt }: Moment): boolean {
  if (knownAt !== undefined && recordedAt > knownAt) return false;
  return at === undefined || occurredAt <= at || aboutThePast.includes(type);
}

/** Null if it had not happened, or was not known. */
export function occurrenceAt(history: Envelope<OccurrenceEvent>[], moment: Moment): Occurrence | null {
  const occurrence = fold(
    occurrences,
    history.filter((event) => counts(event, moment)),
  );
  if (!occurrence || (moment.at !== undefined && occurrence.occurredAt > moment.at)) return null;
  // A later correction raises anew what, at this moment, was still open from the first time.
  const obligations = occurrence.obligations.filter(
    (one, _, all) =>
      one.state !== 'open' || all.find((o) => o.state === 'open' && o.code === one.code) === one,
  );
  return { ...occurrence, obligations };
}

/** Null if it was not known. */
export function vehicleAt(history: Envelope<VehicleEvent>[], moment: Moment): Vehicle | null {
  const counted = history.filter((event) => counts(event, moment));
  const vehicle = fold(vehicles, counted);
  return vehicle && { ...vehicle, inspectionValidUntil: validUntilBy(inspectionsIn(counted)) };
}

/** Nothing counts before it has both happened and become known. */
export const earlierTimeOf = ({ at, knownAt }: Moment): string => [at ?? [], knownAt ?? []].flat().sort()[0]!;
