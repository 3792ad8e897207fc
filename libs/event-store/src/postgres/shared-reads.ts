import type { StoredEvent } from '../event-store.js';

export interface StreamPart {
  stream: string;
  fromRevision: number;
}

/** An event, and which of the parts asked for it belongs to, counted from 0. */
export type PartEvent = StoredEvent & { part: number };

/** Streams that are asked for in the same turn of the event loop are read with one query. */
export class SharedReads {
  private gathering: { parts: StreamPart[]; found: Promise<PartEvent[]> } | null = null;

  constructor(private readonly query: (parts: StreamPart[]) => Promise<PartEvent[]>) {}

  async read(wanted: StreamPart): Promise<StoredEvent[]> {
    const { parts, found } = (this.gathering ??= this.gather());
    const ours = parts.push(wanted) - 1;
    return (await found).filter(({ part }) => part === ours).map(({ part, ...event }) => event);
  }

  private gather(): NonNullable<SharedReads['gathering']> {
    const parts: StreamPart[] = [];
    const found = new Promise((go) => process.nextTick(go)).then(() => {
      this.gathering = null;
      return this.query(parts);
    });
    return { parts, found };
  }
}
