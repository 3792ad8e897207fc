import type { HandbackOutcome } from '#rulebook/trains/acts';
import type { Clearance } from '#rulebook/trains/clearance-schema';
import type { TrainCopy } from '#rulebook/trains/train-copy';
import type { ReportItemName } from '#rulebook/vocabulary/labels';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import type { Schema } from '../../api/client.js';
import type { FieldError } from '../../api/problem.js';
import type { Checked } from '../../entry/assess-draft.js';

type OfAct = { shiftId: string; vehicle: string; occurredAt: string };

export type Command =
  | (OfAct & {
      type: 'takeover';
      train?: string;
      expectedArrival?: string;
      with?: string[];
      newRun?: boolean;
      /** What the driver saw, if the server had not confirmed it. */
      shown?: Pick<Clearance, 'verdict' | 'maxSpeedKmh' | 'to'> & { ageSeconds: number | null };
    })
  | (OfAct & {
      type: 'handback';
      outcome: HandbackOutcome;
      details: { place?: string; odometerKm?: number; note?: string };
    })
  | { type: 'shift'; shiftId: string; occurredAt: string }
  | ({ type: 'entry'; occurrenceId: string } & Checked)
  | { type: 'completion'; occurrenceId: string; code: ObligationCode; occurredAt: string }
  | { type: 'restoration'; occurrenceId: string }
  /** Stands in for a tick that was taken back unacknowledged, which may have arrived all the same. */
  | { type: 'untick'; occurrenceId: string; code: ObligationCode; reason: string }
  | {
      type: 'report';
      occurrenceId: string;
      items: Partial<Record<ReportItemName, string>>;
      occurredAt: string;
    }
  | { type: 'photo'; occurrenceId: string; name: string; file: Blob; occurredAt: string };

/** What a driver has recorded, from the tap until the server's own account of things shows it. */
export type Queued<Type extends Command['type'] = Command['type']> = Extract<Command, { type: Type }> & {
  /** Its retry key: however often it is sent, it is carried out once. */
  key: string;
  /** Its place in the queue, given by the database. */
  place: number;
  author: { id: string; name: string };
  queuedAt: string;
  refusal?: { status: number; code: string; detail: string; errors: FieldError[] };
  /** Why the server, though it answered, could not take it yet. */
  setback?: string;
  /** By the device's own clock. */
  acknowledgedAt?: number;
  answer?: Schema['Occurrence'];
};

export type QueuedAct = Queued<'takeover'> | Queued<'handback'>;

export type KeptCopy = TrainCopy & { asOf: string };

export interface KeptStatus {
  status: Schema['VehicleStatus'];
  /** By the device's own clock. It shows all that was acknowledged before. */
  askedAt: number;
}

/** The server's last account of one driver's work. */
export interface Snapshot {
  accountId: string;
  shift: Schema['Shift'] | null;
  owed: Schema['Obligation'][];
  /** Those outside the shift on which something is owed, or that were just recorded. */
  otherEntries: Schema['Occurrence'][];
  /** The latest readings of the train copy, oldest first. Release 0.1.0 kept none. */
  parts?: KeptCopy[];
  /** What release 0.1.0 kept in their place: anybody's entries on this run of the train. */
  trainEntries?: Schema['Occurrence'][];
}

export function ofType<Type extends Command['type']>(queue: Queued[], type: Type): Queued<Type>[] {
  return queue.filter((item) => item.type === type) as unknown as Queued<Type>[];
}

export const isUnsent = (item: Queued): boolean => item.acknowledgedAt === undefined;

export const isAct = (item: Queued): item is QueuedAct =>
  item.type === 'takeover' || item.type === 'handback';

export type QueuedTick = Queued<'completion'> | Queued<'restoration'>;

export const isTick = (item: Queued): item is QueuedTick =>
  item.type === 'completion' || item.type === 'restoration';

export const codeOf = (tick: QueuedTick): ObligationCode =>
  tick.type === 'completion' ? tick.code : 'restore-equipment';

export const concerning = (queue: Queued[], id: string): Queued[] =>
  queue.filter((item) => 'occurrenceId' in item && item.occurrenceId === id);
