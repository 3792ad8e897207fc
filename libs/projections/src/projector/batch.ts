import type { Position, StoredEvent } from '#event-store/event-store';
import { decode, splitStream, unknownEvent, type Envelope, type LogEvent } from '#logbook/envelope';
import type { LossEvent } from '#logbook/loss/losses';
import type { OccurrenceEvent } from '#logbook/occurrence/events';
import type { ShiftEvent } from '#logbook/shift/shift';
import type { VehicleEvent } from '#logbook/vehicle/vehicle';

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
  const batch: Batch = { occurrence: [], shift: [], vehicle: [], log: [] };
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
