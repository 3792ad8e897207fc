import type { DataSource } from 'typeorm';
import type { EventStore, Position } from '#event-store/event-store';
import type { Round } from '#event-store/follower';
import { entriesAmong } from '#rulebook/trains/railway';
import { onReadModels } from '../connection.js';
import { CheckpointRow, EventIndexRow } from '../read-models.js';
import { versionsOfRunEnd, versionsOfShift } from '../trains/act-versions.js';
import { applying, indexRow, ProjectorStopped, saveRows, sortByCategory } from './batch.js';
import { projectLosses } from './project-losses.js';
import { projectOccurrences } from './project-occurrences.js';
import { projectSettlements } from './project-settlements.js';
import { projectShifts } from './project-shifts.js';
import { projectTrains } from './project-trains.js';
import { projectVehicles } from './project-vehicles.js';

const batchSize = 500;

/** Held until the commit, so it passes to another server as soon as its holder dies. */
export const projectorLock = "hashtext('footplate: projecting')";

export type Log = Pick<EventStore, 'head' | 'holds' | 'readAll'>;

export interface Progress {
  /** The checkpoint; 0 before the first event. */
  position: Position;
  outcome: Round;
}

/** Applies the next events, and commits their rows and the checkpoint together. */
export function projectBatch(dataSource: DataSource, store: Log): Promise<Progress> {
  // A crash loses rows and checkpoint alike and the events are applied again, so the commit need not wait for the disk.
  // A plan made while a rebuild has the tables empty would otherwise go on scanning them.
  const opening = `BEGIN; SET LOCAL synchronous_commit = off; SET LOCAL enable_seqscan = off;
    SELECT pg_try_advisory_xact_lock(${projectorLock}) AS ours`;
  return onReadModels<{ ours: boolean }, Progress>(dataSource, opening, async (db, [lock]) => {
    const [checkpoint] = await db.query<CheckpointRow[]>('SELECT * FROM projector_checkpoint');
    const position = BigInt(checkpoint?.position ?? 0);
    if (checkpoint) await checkHeld(store, checkpoint);
    if (!lock?.ours) return { position, outcome: 'busy' };

    const head = (await store.head()) ?? 0n;
    if (head <= position) return { position, outcome: 'at-end' };
    const events = await store.readAll(checkpoint ? position : null, batchSize);
    const last = events.at(-1);
    if (!last) return { position, outcome: 'at-end' };

    const batch = sortByCategory(events);
    const acts = [
      ...batch.shift.flatMap((step) => applying(step.position, () => versionsOfShift(step))),
      ...batch.train.flatMap((step) => applying(step.position, () => versionsOfRunEnd(step))),
    ];
    const maySettle: string[] = [];
    const index = [
      ...(await projectVehicles(db, batch.vehicle, acts)),
      ...(await projectShifts(db, batch.shift)),
      ...(await projectOccurrences(db, batch.occurrence, acts, maySettle)),
      ...batch.train.map((step) => indexRow(step, null, step.event.data.train)),
      ...(await projectLosses(db, batch.log)),
    ];
    const changedKeys = await projectTrains(db, acts, last.position);
    await projectSettlements(db, [...entriesAmong(changedKeys), ...maySettle]);
    await saveRows(db, EventIndexRow, index, { allNew: true });
    const atEnd = last.position >= head;
    const complete = atEnd || (checkpoint?.complete ?? false);
    await saveRows(db, CheckpointRow, [
      { id: true, position: String(last.position), event_id: last.id, complete },
    ]);
    return { position: last.position, outcome: atEnd ? 'at-end' : 'more' };
  });
}

async function checkHeld(store: Log, { position, event_id }: CheckpointRow): Promise<void> {
  if (await store.holds(BigInt(position), event_id)) return;
  throw new ProjectorStopped(
    `The read models stand at event ${event_id}, position ${position}, which the event store does not hold`,
  );
}
