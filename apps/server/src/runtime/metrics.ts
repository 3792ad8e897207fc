import { Counter, Gauge, Histogram, type Registry } from 'prom-client';
import {
  delegating,
  type EventStore,
  type Landed,
  type NewEvent,
  RevisionConflict,
} from '#event-store/event-store';

export const secondsBuckets = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

/** A figure that is read when the metrics are. */
export function gauge(
  registry: Registry,
  name: string,
  help: string,
  read: () => number | Promise<number>,
): void {
  new Gauge({
    name,
    help,
    registers: [registry],
    async collect() {
      this.set(await read());
    },
  });
}

export interface MeteredStore extends EventStore {
  /** Rejects if the last append failed and another would. It costs nothing otherwise. */
  probeAfterFailure(): Promise<void>;
}

/** The same store, with its appends counted and timed. */
export function metered(store: EventStore, metrics: Registry): MeteredStore {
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

  let failing = false;

  async function append(event: NewEvent): Promise<Landed | null> {
    const finish = duration.startTimer();
    try {
      const landed = await store.append(event);
      failing = false;
      appends.inc();
      finish();
      return landed;
    } catch (error) {
      failing = !(error instanceof RevisionConflict);
      (failing ? failures : conflicts).inc();
      throw error;
    }
  }

  async function probeAfterFailure(): Promise<void> {
    if (failing) await store.probeWrite().then(() => (failing = false));
  }

  return { ...delegating(store), append, probeAfterFailure };
}
