import { randomBytes } from 'node:crypto';
import type { Pool, QueryResultRow } from 'pg';
import {
  mostReadBytes,
  RevisionConflict,
  StoreUnavailable,
  type EventStore,
  type Landed,
  type NewEvent,
  type Position,
  type StoredEvent,
} from '../event-store.js';
import { GroupCommit } from './group-commit.js';
import { SharedReads } from './shared-reads.js';

type EventRow = NewEvent & { position: string };

const page = (
  condition: string,
  order: string,
): string => `SELECT position, id, revision, stream, type, bytes FROM (
    SELECT *, sum(length(bytes)) OVER (ORDER BY ${order} ROWS UNBOUNDED PRECEDING) AS filled
    FROM (SELECT * FROM events WHERE ${condition} ORDER BY ${order} LIMIT $2) next
  ) page WHERE filled - length(bytes) < ${mostReadBytes} ORDER BY ${order}`;

const pastEveryPosition = 2n ** 63n - 1n;
/** Too large for what is left of a page, so that a full disk shows. */
const probeBytes = 7900;

const appending = 'append_events($1, $2, $3, $4, $5, $6, $7) AS landed';

const statements = {
  append: `SELECT ${appending}`,
  appendAndPlace: `SELECT ${appending}, log_head(cardinality($1)) AS head`,
  readStreams: `SELECT (place - 1)::int AS part, found.*
    FROM json_array_elements($1) WITH ORDINALITY AS asked (wanted, place), LATERAL (
      SELECT * FROM events WHERE stream = wanted->>'stream' AND revision >= (wanted->>'fromRevision')::int ORDER BY revision
    ) found ORDER BY place, revision`,
  readAll: page('position > $1', 'position'),
  readBackwards: page('position < $1', 'position DESC'),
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

  constructor(
    private readonly pool: Pool,
    /** `placing`: an append says where it landed, for whoever marks the head. */
    private readonly options: { placing?: boolean } = {},
  ) {}

  append(event: NewEvent): Promise<Landed | null> {
    return this.commits.append(event);
  }

  async probeWrite(): Promise<void> {
    const trial = `BEGIN; SELECT append_events(ARRAY[gen_random_uuid()], '{probe}', '{0}', '{Probe}', '{${probeBytes}}',
      '\\x${randomBytes(probeBytes).toString('hex')}', false); ROLLBACK`;
    await this.pool.query(trial).catch((error: unknown) => Promise.reject(new StoreUnavailable(error)));
  }

  async appendInOrder(events: readonly NewEvent[]): Promise<void> {
    const refused = events[(await this.commit(events, true)).indexOf('conflict')];
    if (refused) throw new RevisionConflict(refused.stream);
  }

  readStream(stream: string, fromRevision = 0): Promise<StoredEvent[]> {
    return this.reads.read({ stream, fromRevision });
  }

  async readAll(after: Position | null, limit: number): Promise<StoredEvent[]> {
    return (await this.run<EventRow>('readAll', [after ?? 0, limit])).map(storedEvent);
  }

  async readBackwards(before: Position | null, limit: number): Promise<StoredEvent[]> {
    return (await this.run<EventRow>('readBackwards', [before ?? pastEveryPosition, limit])).map(storedEvent);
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

  private async commit(
    events: readonly NewEvent[],
    stopAtConflict: boolean,
  ): Promise<(Landed | null | 'conflict')[]> {
    const [row] = await this.run<{ landed: boolean[]; head?: string | null }>(
      this.options.placing ? 'appendAndPlace' : 'append',
      [
        events.map(({ id }) => id),
        events.map(({ stream }) => stream),
        events.map(({ revision }) => revision),
        events.map(({ type }) => type),
        events.map(({ bytes }) => bytes.length),
        Buffer.concat(events.map(({ bytes }) => bytes)),
        stopAtConflict,
      ],
    );
    for (const onAppend of this.watchers) onAppend();
    const [position, id, previousId] = row!.head?.split(' ') ?? [];
    const head = position && id ? { position: BigInt(position), id, previousId } : null;
    return row!.landed.map((landed) => (landed ? head : 'conflict'));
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
