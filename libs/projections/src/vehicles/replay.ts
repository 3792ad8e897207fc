import type { EntityManager } from 'typeorm';
import type { Envelope } from '#logbook/envelope';
import { fold, type Logbook } from '#logbook/logbook';
import { missingFrom, type Loss } from '#logbook/loss/losses';
import type { OccurrenceEvent } from '#logbook/occurrence/events';
import { occurrences } from '#logbook/occurrence/evolve';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { statusOf, type PlacedOccurrence, type VehicleStatus } from '#logbook/vehicle/status';
import { vehicles, type VehicleEvent } from '#logbook/vehicle/vehicle';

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
  'VehicleRegistered',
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

interface Candidate {
  id: string;
  shift_id: string | null;
  ended_at: Date | null;
}

const asOf = ({ at, knownAt }: Moment): string => (at ?? knownAt)!;

/** The vehicle's occurrences that can have been live then. */
export function candidatesAt(db: EntityManager, number: string, moment: Moment): Promise<Candidate[]> {
  const earlier = [asOf(moment), moment.knownAt ?? asOf(moment)].sort()[0]!;
  return db.query<Candidate[]>(
    `SELECT id, shift_id, (SELECT ended_at FROM shifts WHERE id = o.shift_id AND ended_at <= $2)
     FROM occurrences o WHERE vehicle = $1 AND live_until >= $2 AND live_from <= $2`,
    [number, earlier],
  );
}

/** Merges the candidates' stored assessments, and assesses nothing again. */
export async function statusAt(
  logbook: Logbook,
  number: string,
  candidates: Candidate[],
  moment: Moment,
  losses: Loss[],
): Promise<VehicleStatus> {
  const placed: PlacedOccurrence[] = [];
  for (const { id, shift_id, ended_at } of candidates) {
    const occurrence = occurrenceAt(await logbook.history<OccurrenceEvent>(occurrences, id), moment);
    const shift = shift_id === null ? null : { endedAt: ended_at?.toISOString() ?? null };
    if (occurrence) placed.push({ occurrence, shift });
  }
  const register = await logbook.history<VehicleEvent>(vehicles, number);
  const vehicle = fold(
    vehicles,
    register.filter((event) => counts(event, moment)),
  );
  return statusOf(number, vehicle, placed, asOf(moment), missingFrom(losses, moment));
}
