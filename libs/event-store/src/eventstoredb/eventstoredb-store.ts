import {
  binaryEvent,
  type EventData,
  jsonEvent,
  NO_STREAM,
  WrongExpectedVersionError,
} from '@eventstore/db-client';
import { status } from '@grpc/grpc-js';
import {
  type EventStore,
  type Landed,
  LeaderBehind,
  type NewEvent,
  type Position,
  RevisionConflict,
  type StoredEvent,
  StoreUnavailable,
  UnknownPosition,
} from '../event-store.js';
import { hintAtAppends } from './append-hints.js';
import { isInvalidPosition, type LogRecord } from './client-internals.js';
import { type ClusterSettings, readClusterUrl } from './cluster-url.js';
import { Leader } from './leader.js';
import { at, OwnLog } from './own-log.js';
import { readWholeStream } from './read-stream.js';

/** Rejects if the URL is wrong, no leader answers, or the user may not read the log. */
export async function openEventStoreDb(url: string): Promise<EventStore> {
  const store = new EventStoreDbStore(readClusterUrl(url));
  try {
    await store.head();
    return store;
  } catch (error) {
    await store.close();
    throw error instanceof StoreUnavailable ? explained(error) : error;
  }
}

function explained(error: StoreUnavailable): Error {
  const { code } = error.cause as { code?: status };
  if (code === status.UNAUTHENTICATED) return new Error('the user name or the password is wrong');
  if (code === status.PERMISSION_DENIED) return new Error('the URL must name a user who may read $all');
  return error;
}

class EventStoreDbStore implements EventStore {
  private readonly leader: Leader;
  private readonly log: OwnLog;
  private readonly prefix: string;
  private readonly watchers = new Set<() => void>();
  private lastAcknowledged: Position = -1n;

  constructor(settings: ClusterSettings) {
    this.prefix = settings.streamPrefix;
    this.leader = new Leader(settings);
    this.log = new OwnLog(this.prefix);
  }

  async append(event: NewEvent): Promise<Landed | null> {
    const { stream, revision } = event;
    // Every try has the same id and expected revision. Only then does the server know one that has landed.
    const expectedRevision = revision === 0 ? NO_STREAM : BigInt(revision - 1);
    const data = eventData(event);
    const result = await this.leader
      .ask((node) =>
        node.appendToStream(this.prefix + stream, data, { expectedRevision, requiresLeader: true }),
      )
      .catch((error: unknown) => {
        throw error instanceof WrongExpectedVersionError ? new RevisionConflict(stream) : error;
      });
    // The server takes a deleted stream for a new one, but numbers on from where it stood.
    if (result.nextExpectedRevision !== BigInt(revision)) throw this.cutShort(stream);
    const position = result.position?.commit;
    if (position === undefined) return null;
    if (position > this.lastAcknowledged) this.lastAcknowledged = position;
    return { position, id: event.id };
  }

  /** Writes to a stream beside ours. A node that commits this does lead, whatever it lacks. */
  async probeWrite(): Promise<void> {
    const acknowledged = this.lastAcknowledged;
    const probe = jsonEvent({ type: 'WriteProbed', data: {} });
    const stream = `probe:${this.prefix}write`;
    await this.leader.ask((node) => node.appendToStream(stream, probe, { requiresLeader: true }));
    if (this.lastAcknowledged === acknowledged) this.lastAcknowledged = -1n;
  }

  /** One at a time: the server has no append that spans streams, and orders calls only as they arrive. */
  async appendInOrder(events: readonly NewEvent[]): Promise<void> {
    for (const event of events) await this.append(event);
  }

  async readStream(stream: string, fromRevision = 0): Promise<StoredEvent[]> {
    const records = await this.leader.search((node) =>
      readWholeStream(node, this.prefix + stream, fromRevision),
    );
    if (records.some(({ revision }, index) => revision !== fromRevision + index)) throw this.cutShort(stream);
    return records.map((record) => this.stored(record));
  }

  async readAll(after: Position | null, limit: number): Promise<StoredEvent[]> {
    const records = await this.leader
      .search((node) => this.log.after(node, after, limit))
      .catch((error: Error) => {
        throw isInvalidPosition(error) ? new UnknownPosition(after) : error;
      });
    return records.map((record) => this.stored(record));
  }

  async readBackwards(before: Position | null, limit: number): Promise<StoredEvent[]> {
    const records = await this.leader.search((node) => this.log.before(node, before, limit));
    return records.map((record) => this.stored(record));
  }

  head(): Promise<Position | null> {
    const acknowledged = this.lastAcknowledged;
    return this.leader.search(async (node) => {
      const head = await this.log.head(node);
      if ((head ?? -1n) < acknowledged) throw new LeaderBehind();
      return head;
    });
  }

  async holds(position: Position, eventId: string): Promise<boolean> {
    const head = await this.head();
    if (head === null || position < 0n || position > head) return false;

    const [record] = await this.leader.ask((node) =>
      node.readLog({ from: at(position), count: 1 }).catch(noRecordThere),
    );
    return !!record && this.log.owns(record) && record.position.commit === position && record.id === eventId;
  }

  watch(onAppend: () => void): () => void {
    const stop = hintAtAppends(this.leader, this.prefix, onAppend);
    this.watchers.add(stop);
    return () => {
      this.watchers.delete(stop);
      stop();
    };
  }

  async close(): Promise<void> {
    for (const stop of this.watchers) stop();
    this.leader.close();
  }

  private stored({ stream, position, ...rest }: LogRecord): StoredEvent {
    return { ...rest, stream: stream.slice(this.prefix.length), position: position.commit };
  }

  private cutShort(stream: string): Error {
    return new Error(`Stream ${this.prefix}${stream} has been deleted or truncated in EventStoreDB`);
  }
}

function noRecordThere(error: Error): [] {
  if (isInvalidPosition(error)) return [];
  throw error;
}

/** Marked as JSON, for EventStoreDB's own tools, whenever the client's serialising gives the very same bytes. */
function eventData({ id, type, bytes }: NewEvent): EventData {
  const data = JSON.parse(bytes.toString());
  return bytes.equals(Buffer.from(JSON.stringify(data)))
    ? jsonEvent({ id, type, data })
    : binaryEvent({ id, type, data: bytes });
}
