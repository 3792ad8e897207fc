import type { Pool, QueryResultRow } from 'pg';
import {
  mostReadBytes,
  RevisionConflict,
  StoreUnavailable,
  type EventStore,
  type NewEvent,
  type Position,
  type StoredEvent,
} from '../event-store.js';
import { GroupCommit } from './group-commit.js';
import { SharedReads } from './shared-reads.js';

type EventRow = NewEvent & { position: string };

const statements = {
  append: 'SELECT append_events($1, $2, $3, $4, $5, $6, $7) AS landed',
  readStreams: `SELECT (place - 1)::int AS part, found.*
    FROM json_array_elements($1) WITH ORDINALITY AS asked (wanted, place), LATERAL (
      SELECT * FROM events WHERE stream = wanted->>'stream' AND revision >= (wanted->>'fromRevision')::int ORDER BY revision
    ) found ORDER BY place, revision`,
  readAll: `SELECT position, id, revision, stream, type, bytes FROM (
      SELECT *, sum(length(bytes)) OVER (ORDER BY position ROWS UNBOUNDED PRECEDING) AS filled
      FROM (SELECT * FROM events WHERE position > $1 ORDER BY position LIMIT $2) next
    ) page WHERE filled - length(bytes) < ${mostReadBytes} ORDER BY position`,
  head: 'SELECT max(position) AS position FROM events',
  holds: 'SELECT FROM events WHERE position = $1 AND id = $2',
};

/** The log in the table `events`. The pool stays its owner's to close. */
export class PostgresStore implements EventStore {
  private readonly commits = new GroupCommit((events) => this.commit(events, false));
  private readonly reads = new SharedReads(async (parts) =>
    (await this.run<EventRow & { part: number }>('readStreams', [JSON.stringify(parts)])).map(storedEvent),
  );
  private readonly watchers = new Set<() => void>();

  constructor(private readonly pool: Pool) {}

  append(event: NewEvent): Promise<void> {
    return this.commits.append(event);
  }

  async appendInOrder(events: readonly NewEvent[]): Promise<void> {
    const refused = events[(await this.commit(events, true)).indexOf(false)];
    if (refused) throw new RevisionConflict(refused.stream);
  }

  readStream(stream: string, fromRevision = 0): Promise<StoredEvent[]> {
    return this.reads.read({ stream, fromRevision });
  }

  async readAll(after: Position | null, limit: number): Promise<StoredEvent[]> {
    return (await this.run<EventRow>('readAll', [after ?? 0, limit])).map(storedEvent);
  }

  async head(): Promise<Position | null> {
    const [row] = await this.run<{ position: string | null }>('head', []);
    return row?.position == null ? null : BigInt(row.position);
  }

  async holds(position: Position, eventId: string): Promise<boolean> {
    return (await this.run('holds', [position, eventId])).length > 0;
  }

  /** Hints at this process's own appends only: NOTIFY would put a second lock on every commit. */
  watch(onAppend: () => void): () => void {
    this.watchers.add(onAppend);
    return () => this.watchers.delete(onAppend);
  }

  close(): Promise<void> {
    this.watchers.clear();
    return this.commits.drained();
  }

  private async commit(events: readonly NewEvent[], stopAtConflict: boolean): Promise<boolean[]> {
    const [row] = await this.run<{ landed: boolean[] }>('append', [
      events.map(({ id }) => id),
      events.map(({ stream }) => stream),
      events.map(({ revision }) => revision),
      events.map(({ type }) => type),
      events.map(({ bytes }) => bytes.length),
      Buffer.concat(events.map(({ bytes }) => bytes)),
      stopAtConflict,
    ]);
    for (const onAppend of this.watchers) onAppend();
    return row!.landed;
  }

  private async run<Row extends QueryResultRow>(
    name: keyof typeof statements,
    values: unknown[],
  ): Promise<Row[]> {
    try {
      return (await this.pool.query<Row>({ name: `events-${name}`, text: statements[name], values })).rows;
    } catch (error) {
      throw new StoreUnavailable(error);
    }
  }
}

const storedEvent = <Row extends EventRow>(row: Row): Omit<Row, 'position'> & StoredEvent => ({
  ...row,
  position: BigInt(row.position),
});
