import type { CommandMetadata } from '#logbook/command';
import type { Envelope, LogEvent } from '#logbook/envelope';
import { type Decision, Logbook, type Outcome, type StreamKind } from '#logbook/logbook';

export interface Stream<State = unknown, Event extends LogEvent = LogEvent> {
  state: State;
  events: Envelope<Event>[];
}

export interface Appended {
  category: string;
  id: string;
  event: Envelope<LogEvent>;
  before: unknown;
  after: unknown;
}

type Request = { metadata: CommandMetadata };
type Deciding<Event> = Decision<Event> | Promise<Decision<Event>>;

/** The logbook that handlers are given. It keeps each stream folded, and nothing is ever changed in place. */
export class StreamsInMemory extends Logbook {
  /** What has not been projected yet. */
  readonly appended: Appended[] = [];

  constructor(private readonly streams: Record<string, Map<string, Stream>> = {}) {
    super(undefined as never);
  }

  copy(): StreamsInMemory {
    const copies = Object.entries(this.streams).map(([category, streams]) => [category, new Map(streams)]);
    return new StreamsInMemory(Object.fromEntries(copies));
  }

  of<State, Event extends LogEvent>({ category }: StreamKind<State, Event>) {
    return (this.streams[category] ??= new Map()) as Map<string, Stream<State, Event>>;
  }

  override async history<Event extends LogEvent>({ category }: { category: string }, id: string) {
    return (this.streams[category]?.get(id)?.events ?? []) as Envelope<Event>[];
  }

  override async load<State, Event extends LogEvent>(kind: StreamKind<State, Event>, id: string) {
    return this.of(kind).get(id)?.state ?? null;
  }

  override async create<State, Event extends LogEvent>(
    kind: StreamKind<State, Event>,
    id: string,
    { metadata }: Request,
    _mayRepeat: boolean,
    decide: () => Deciding<Event>,
  ) {
    return this.add(kind, id, await decide(), metadata);
  }

  override async change<State, Event extends LogEvent>(
    kind: StreamKind<State, Event>,
    id: string,
    { metadata }: Request,
    decide: (state: State, metadata: CommandMetadata) => Deciding<Event>,
  ) {
    return this.add(kind, id, await decide(this.of(kind).get(id)!.state, metadata), metadata);
  }

  add<State, Event extends LogEvent>(
    kind: StreamKind<State, Event>,
    id: string,
    { type, data, occurredAt }: Decision<Event>,
    { actor, now }: CommandMetadata,
  ): Outcome<State, Event> {
    const { category } = kind;
    const { state: before = null, events = [] } = this.of(kind).get(id) ?? {};
    const revision = events.length;
    const event = {
      id: `${id}.${revision}`,
      stream: `${category}-${id}`,
      revision,
      type,
      schemaVersion: 1,
      occurredAt: occurredAt ?? now,
      recordedAt: now,
      actor: actor.id,
      actorRoles: actor.roles,
      data,
    } as unknown as Envelope<Event>;
    const state = kind.evolve(before, event);
    this.of(kind).set(id, { state, events: [...events, event] });
    this.appended.push({ category, id, event, before, after: state });
    return { state, event, wrote: true };
  }
}
