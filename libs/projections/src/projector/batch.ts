import type { EntityManager } from 'typeorm';
import type { Position, StoredEvent } from '#event-store/event-store';
import { decode, type Envelope, type LogEvent, splitStream, unknownEvent } from '#logbook/envelope';
import type { LossEvent } from '#logbook/loss/losses';
import type { OccurrenceEvent } from '#logbook/occurrence/events';
import type { ShiftEvent } from '#logbook/shift/shift';
import type { RunEndEvent } from '#logbook/train/run-end';
import type { VehicleEvent } from '#logbook/vehicle/vehicle';
import { trainKey } from '#rulebook/input/train-number';
import type { EventIndexRow } from '../read-models.js';

export interface Positioned<Event extends LogEvent> {
  position: Position;
  /** Of the occurrence, shift or vehicle. */
  id: string;
  event: Envelope<Event>;
}

export interface Batch {
  occurrence: Positioned<OccurrenceEvent>[];
  shift: Positioned<ShiftEvent>[];
  vehicle: Positioned<VehicleEvent>[];
  log: Positioned<LossEvent>[];
  train: Positioned<RunEndEvent>[];
}

/** The read models cannot go on until a person acts. */
export class ProjectorStopped extends Error {}

/** Names the event if the work fails on it. */
export function applying<T>(position: Position, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    const message = `Cannot apply the event at position ${position}: ${(cause as Error).message}`;
    throw new ProjectorStopped(message, { cause });
  }
}

export function sortByCategory(events: StoredEvent[]): Batch {
  const batch: Batch = { occurrence: [], shift: [], vehicle: [], log: [], train: [] };
  for (const stored of events) {
    applying(stored.position, () => {
      const event = decode(stored);
      const [category, id] = splitStream(stored.stream);
      if (!Object.hasOwn(batch, category)) throw unknownEvent(event);
      (batch[category as keyof Batch] as Positioned<LogEvent>[]).push({
        position: stored.position,
        id,
        event,
      });
    });
  }
  return batch;
}

/** The ids of the streams that began before this batch. */
export function begunEarlier(events: Positioned<LogEvent>[]): string[] {
  const begunHere = new Set(events.filter(({ event }) => event.revision === 0).map(({ id }) => id));
  return [...new Set(events.map(({ id }) => id))].filter((id) => !begunHere.has(id));
}

export function indexRow(
  { position, event }: Positioned<LogEvent>,
  vehicle: string | null = null,
  train: string | null = null,
): EventIndexRow {
  return {
    position: String(position),
    occurred_at: event.occurredAt,
    revision: event.revision,
    stream: event.stream,
    vehicle,
    train_key: train === null ? null : trainKey(train),
  };
}

/** Inserts rows, or overwrites those with the same key, in one statement. TypeORM's `upsert` is several times slower. */
export async function saveRows<Row extends object>(
  db: EntityManager,
  model: new () => Row,
  rows: Row[],
  { allNew = false } = {},
): Promise<void> {
  if (rows.length === 0) return;
  const { tableName, columns, primaryColumns } = db.dataSource.getMetadata(model);
  const changes = columns
    .filter(({ isPrimary }) => !isPrimary)
    .map(({ databaseName }) => `${databaseName} = excluded.${databaseName}`);
  await db.query(
    `INSERT INTO ${tableName} SELECT * FROM json_populate_recordset(NULL::${tableName}, $1)
     ${allNew ? '' : `ON CONFLICT (${primaryColumns.map(({ databaseName }) => databaseName).join(', ')}) DO UPDATE SET ${changes.join(', ')}`}`,
    [JSON.stringify(rows)],
  );
}
