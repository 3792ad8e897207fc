/** Where an event stands in the whole log. Positions only grow; they need not be consecutive. */
export type Position = bigint;

export interface NewEvent {
  /** A UUID. */
  id: string;
  /** `<category>-<id>`, such as `occurrence-…`. */
  stream: string;
  /** The place that the event must take in its stream; the first is 0. */
  revision: number;
  type: string;
  /** The envelope, UTF-8 JSON. A store gives back exactly these bytes. */
  bytes: Buffer;
}

export interface StoredEvent extends NewEvent {
  position: Position;
}

/** The last event of the commit that an append was part of. A log that holds it holds the appended one. */
export interface Landed {
  position: Position;
  id: string;
  /** An earlier event of the same history, if the store can tell at no cost: as a rule, the last before the commit. */
  previousId?: string;
}

/** One event can take 1 MB, so a count alone does not bound what a read holds. */
export const mostReadBytes = 4 << 20;

export const sizeOf = (events: readonly Pick<NewEvent, 'bytes'>[]): number =>
  events.reduce((sum, { bytes }) => sum + bytes.length, 0);

/** An append-only log of streams. Every method rejects with `StoreUnavailable` while the store is away. */
export interface EventStore {
  /**
   * Resolves once the event is durable. Rejects with `RevisionConflict` unless the stream's next free
   * revision is `event.revision`. Appending again an event that has landed succeeds and writes nothing.
   * Null if the store does not say where it landed.
   */
  append(event: NewEvent): Promise<Landed | null>;

  /** Resolves if the store would take an append now. It adds nothing to the log. */
  probeWrite(): Promise<void>;

  /** Appends the events so that the log holds them in this order. For restoring a backup. */
  appendInOrder(events: readonly NewEvent[]): Promise<void>;

  /** The stream's events from `fromRevision` (0 if omitted) on; none if the stream does not exist. */
  readStream(stream: string, fromRevision?: number): Promise<StoredEvent[]>;

  /**
   * Up to `limit` events past `after` (null: from the start), in commit order, and no more once they fill
   * `mostReadBytes`. Empty only at the end. May reject with `UnknownPosition` if `after` did not come
   * from this store.
   */
  readAll(after: Position | null, limit: number): Promise<StoredEvent[]>;

  /** Like `readAll`, but the newest first, from the event just before `before` (null: from the end). */
  readBackwards(before: Position | null, limit: number): Promise<StoredEvent[]>;

  /** The position of the last event, never older than any acknowledged append; null if there is none. */
  head(): Promise<Position | null>;

  /** Whether this very event stands at this position, as it must if a checkpoint came from this store. */
  holds(position: Position, eventId: string): Promise<boolean>;

  /** Calls back soon after appends, as a hint to read on. Hints may be missed. Returns how to stop. */
  watch(onAppend: () => void): () => void;

  close(): Promise<void>;
}

/** The same store as a plain object, for whoever wraps some of its methods. */
export function delegating(store: EventStore): EventStore {
  return {
    append: (event) => store.append(event),
    probeWrite: () => store.probeWrite(),
    appendInOrder: (events) => store.appendInOrder(events),
    readStream: (stream, fromRevision) => store.readStream(stream, fromRevision),
    readAll: (after, limit) => store.readAll(after, limit),
    readBackwards: (before, limit) => store.readBackwards(before, limit),
    head: () => store.head(),
    holds: (position, eventId) => store.holds(position, eventId),
    watch: (onAppend) => store.watch(onAppend),
    close: () => store.close(),
  };
}

export class RevisionConflict extends Error {
  constructor(readonly stream: string) {
    super(`Stream ${stream} is not at the expected revision`);
  }
}

export class UnknownPosition extends Error {
  constructor(position: Position | null) {
    super(`The event store has no position ${position}`);
  }
}

/** The store gave no answer. An append that ends so may or may not have landed. */
export class StoreUnavailable extends Error {
  constructor(cause: unknown) {
    super('The event store is unavailable', { cause });
  }
}

/** The cause of a `StoreUnavailable`: the node has been deposed and does not know it yet, or the log has gone backwards. */
export class LeaderBehind extends Error {
  constructor() {
    super('the leader lacks an event that was acknowledged');
  }
}
