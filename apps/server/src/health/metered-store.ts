import { Counter, Histogram, type Registry } from 'prom-client';
import { RevisionConflict, type EventStore, type NewEvent } from '#event-store/event-store';
import { secondsBuckets } from './seconds-buckets.js';

/** The same store, with its appends counted and timed. */
export function metered(store: EventStore, metrics: Registry): EventStore {
  const registers = [metrics];
  const counter = (name: string, help: string): Counter => new Counter({ name, help, registers });
  const appends = counter('footplate_appends_total', 'Events that this server appended.');
  const conflicts = counter('footplate_append_conflicts_total', 'Appends that lost a race for their stream.');
  const failures = counter('footplate_append_failures_total', 'Appends that the store did not confirm.');
  const duration = new Histogram({
    name: 'footplate_append_duration_seconds',
    help: 'Time until the store confirmed an append.',
    buckets: secondsBuckets,
    registers,
  });

  async function append(event: NewEvent): Promise<void> {
    const finish = duration.startTimer();
    try {
      await store.append(event);
    } catch (error) {
      (error instanceof RevisionConflict ? conflicts : failures).inc();
      throw error;
    }
    appends.inc();
    finish();
  }

  return {
    append,
    appendInOrder: (events) => store.appendInOrder(events),
    readStream: (stream, fromRevision) => store.readStream(stream, fromRevision),
    readAll: (after, limit) => store.readAll(after, limit),
    head: () => store.head(),
    holds: (position, eventId) => store.holds(position, eventId),
    watch: (onAppend) => store.watch(onAppend),
    close: () => store.close(),
  };
}
