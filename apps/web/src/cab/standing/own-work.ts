import { titleOf } from '#rulebook/describe';
import type { Facts, Kind } from '#rulebook/vocabulary/assessment';
import type { Limits, TrainLimits } from '#rulebook/vocabulary/limits';
import { dues, type Duty, isOwed } from '#rulebook/vocabulary/obligations';
import type { Location } from '#rulebook/vocabulary/occurrence-input';
import type { Schema } from '../../api/client.js';
import type { Words } from '../../state/language.js';
import { codeOf, concerning, isTick, ofType, type Queued, type Snapshot } from '../device/records.js';

/** An entry as the cab shows it, whether or not the server has it yet. */
export interface Entry {
  id: string;
  kind: Kind;
  facts: Facts;
  title: Words;
  description: string;
  occurredAt: string;
  vehicle?: string;
  train?: string;
  location?: Location;
  limits: Limits;
  trainLimits: TrainLimits;
  rules: { text: Words; clause: string; ownReading: boolean }[];
  /** The server's account of it. */
  recorded?: Schema['Occurrence'];
}

export interface Owed extends Duty {
  occurrenceId: string;
}

export interface OwnWork {
  /** False until this driver's work has been read from the server once. */
  known: boolean;
  shift: {
    id: string;
    startedAt: string;
    entryIds: string[];
    /** By the clock: it goes on, but its reports are overdue. */
    abandoned?: boolean;
    takeover?: Schema['Takeover'];
    lastAct?: Schema['Takeover'] | Schema['Handback'];
  } | null;
  /** Newest first. */
  entries: Entry[];
  /** Most pressing first. */
  owed: Owed[];
  queue: Queued[];
}

export function entryOf(recorded: Schema['Occurrence']): Entry {
  const { vehicle, train, location, assessment } = recorded;
  // What an earlier release kept on the device has no `statusRules`.
  return {
    ...recorded,
    vehicle: vehicle ?? undefined,
    train: train ?? undefined,
    location: location ?? undefined,
    rules: [...(recorded.statusRules ?? []), ...assessment.rules],
    recorded,
  };
}

function unsentEntry({ occurrenceId: id, input, facts, assessment }: Queued<'entry'>): Entry {
  const { limits, trainLimits, rules } = assessment;
  return { ...input, id, facts, title: titleOf(input.kind, facts), limits, trainLimits, rules };
}

function expectedDuties({ occurrenceId, assessment, input }: Queued<'entry'>): Owed[] {
  return assessment.obligations.map((duty) => ({
    ...{ ...duty, occurrenceId },
    dueAt: duty.due === 'sign-off' && input.shiftId ? null : duty.dueAt,
  }));
}

/** The server's last account of the driver's work, with what they have done on the device since. */
export function ownWork(accountId: string, snapshot: Snapshot | undefined, wholeQueue: Queued[]): OwnWork {
  const queue = wholeQueue.filter(({ author }) => author.id === accountId);
  const entries = new Map(ofType(queue, 'entry').map((item) => [item.occurrenceId, unsentEntry(item)]));
  const answers = queue.flatMap(({ answer }) => answer ?? []);
  for (const recorded of [
    ...answers,
    ...(snapshot?.shift?.entries ?? []),
    ...(snapshot?.otherEntries ?? []),
  ]) {
    if (recorded.revision >= (entries.get(recorded.id)?.recorded?.revision ?? 0))
      entries.set(recorded.id, entryOf(recorded));
  }

  const newestFirst = [...entries.values()]
    .filter(({ recorded }) => !recorded || recorded.recordedBy === accountId)
    .sort((one, other) => other.occurredAt.localeCompare(one.occurredAt));
  // An entry's obligations keep their place when the server acknowledges it.
  const owed: Owed[] = [
    ...newestFirst.flatMap(({ id, recorded }): Owed[] =>
      recorded
        ? recorded.obligations.filter(isOwed)
        : ofType(concerning(queue, id), 'entry').flatMap(expectedDuties),
    ),
    ...(snapshot?.owed ?? []).filter(({ occurrenceId }) => !entries.has(occurrenceId)),
  ];
  return {
    known: snapshot !== undefined,
    shift: shiftOf(snapshot, queue),
    entries: newestFirst,
    owed: owed.filter((one) => one.owner === 'driver' && !seenTo(one, queue)).sort(byUrgency),
    queue,
  };
}

function shiftOf(snapshot: Snapshot | undefined, queue: Queued[]): OwnWork['shift'] {
  const [started, known] = [ofType(queue, 'shift').at(-1), snapshot?.shift];
  if (started && started.shiftId !== known?.id)
    return { id: started.shiftId, startedAt: started.occurredAt, entryIds: [] };
  if (!known) return null;
  const { id, startedAt, entries, takeovers } = known;
  // A snapshot of release 0.1.0 has no hand-backs, and its takeovers have no `act`.
  const acts = known.handbacks ? [...takeovers, ...known.handbacks] : [];
  const lastAct = acts.sort((one, other) => one.act - other.act).at(-1);
  const entryIds = entries.map((entry) => entry.id);
  return {
    id,
    startedAt,
    entryIds,
    abandoned: known.state === 'abandoned',
    takeover: takeovers.at(-1),
    lastAct,
  };
}

export function seenTo({ occurrenceId, code }: Owed, queue: Queued[]): boolean {
  return concerning(queue, occurrenceId).some(
    (item) =>
      !item.refusal &&
      (isTick(item) ? codeOf(item) === code : item.type === 'report' && code === 'written-report'),
  );
}

export const byUrgency = (one: Owed, other: Owed): number => dues.indexOf(one.due) - dues.indexOf(other.due);
