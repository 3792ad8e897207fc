import { hash, randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import stableStringify from 'safe-stable-stringify';
import { z } from 'zod';
import { type EventStore, RevisionConflict, StoreUnavailable } from '#event-store/event-store';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import type { CommandMetadata, CreateCommand } from './command.js';
import { decode, encode, type Envelope, type LogEvent, schemaVersion } from './envelope.js';
import texts from './texts.json' with { type: 'json' };

/** One kind of stream: how it is named, and how its events add up. */
export interface StreamKind<State, Event extends LogEvent> {
  category: string;
  evolve: (state: State | null, event: Envelope<Event>) => State;
  missing: (id: string) => Refusal;
}

/** What a decider returns. The event happened when it was recorded, unless it says otherwise. */
export type Decision<Event> = Event & { occurredAt?: string };

export interface Outcome<State, Event extends LogEvent = LogEvent> {
  state: State;
  event: Envelope<Event>;
  /** False if the same request had been carried out before. */
  wrote: boolean;
}

/** Spread into the input of every command that changes something. */
export const revisionField = {
  expectedRevision: z.int().min(0).optional().describe('The revision that the caller saw; 409 if it is old.'),
};

type Request = Pick<CreateCommand<object, unknown>, 'input' | 'metadata'>;

const mostConflicts = 40;

/** Loads a stream, lets a decider decide, and appends its one event. */
export class Logbook {
  constructor(private readonly store: EventStore) {}

  async history<Event extends LogEvent>(
    { category }: { category: string },
    id: string,
  ): Promise<Envelope<Event>[]> {
    return (await this.store.readStream(`${category}-${id}`)).map((stored) => decode<Event>(stored));
  }

  async load<State, Event extends LogEvent>(
    kind: StreamKind<State, Event>,
    id: string,
  ): Promise<State | null> {
    return fold(kind, await this.history<Event>(kind, id));
  }

  /** Begins a stream. If `mayRepeat`, the id is the retry key: the same content again writes nothing. */
  async create<State, Event extends LogEvent>(
    kind: StreamKind<State, Event>,
    id: string,
    request: Request,
    mayRepeat: boolean,
    decide: () => Decision<Event> | Promise<Decision<Event>>,
  ): Promise<Outcome<State, Event>> {
    const retry = mayRepeat ? { key: id, hash: fingerprint(request) } : undefined;
    try {
      const event = await this.append(kind, id, 0, await decide(), request.metadata, retry);
      return { state: kind.evolve(null, event), event, wrote: true };
    } catch (error) {
      // Asking a silent store again would only double the wait for the 503.
      if (error instanceof StoreUnavailable) throw error;
      // Whatever else failed, an entry that was acknowledged before must be acknowledged again.
      const history = retry ? await this.history<Event>(kind, id) : [];
      const [first] = history;
      if (!first) throw error;
      if (first.retry?.hash !== retry?.hash) throw alreadyExists(id);
      return { state: fold(kind, history)!, event: first, wrote: false };
    }
  }

  /** Adds to a stream. Decides again if another command got there first. */
  async change<State, Event extends LogEvent>(
    kind: StreamKind<State, Event>,
    id: string,
    request: Request,
    decide: (state: State, metadata: CommandMetadata) => Decision<Event> | Promise<Decision<Event>>,
  ): Promise<Outcome<State, Event>> {
    const { actor, idempotencyKey: key } = request.metadata;
    const { expectedRevision } = request.input as { expectedRevision?: number };
    const retry = key === undefined ? undefined : { key, hash: fingerprint(request) };

    for (let conflicts = 0; ; conflicts++) {
      const history = await this.history<Event>(kind, id);
      const [state, last] = [fold(kind, history), history.at(-1)];
      if (state === null || !last) throw kind.missing(id);

      const earlier = retry && history.find((event) => event.retry?.key === key && event.actor === actor.id);
      if (earlier && earlier.retry?.hash !== retry.hash) throw keyReused;
      if (earlier) return { state, event: earlier, wrote: false };
      if (conflicts > mostConflicts || (expectedRevision ?? last.revision) !== last.revision) {
        throw changedMeanwhile(last.revision);
      }

      // Within a stream time never runs backwards, whatever the servers' clocks say.
      const metadata = { ...request.metadata, now: later(request.metadata.now, last.recordedAt) };
      const decision = await decide(state, metadata);
      try {
        const event = await this.append(kind, id, last.revision + 1, decision, metadata, retry);
        return { state: kind.evolve(state, event), event, wrote: true };
      } catch (error) {
        if (!(error instanceof RevisionConflict)) throw error;
        await pause(Math.random() * 2 * conflicts);
      }
    }
  }

  /** Appends at exactly this revision, or rejects with `RevisionConflict`. */
  async append<Event extends LogEvent>(
    { category }: { category: string },
    id: string,
    revision: number,
    { type, data, occurredAt }: Decision<Event>,
    { actor, now }: CommandMetadata,
    retry?: Envelope['retry'],
  ): Promise<Envelope<Event>> {
    const envelope = {
      id: randomUUID(),
      stream: `${category}-${id}`,
      revision,
      type,
      schemaVersion,
      occurredAt: occurredAt ?? now,
      recordedAt: now,
      actor: actor.id,
      actorRoles: actor.roles,
      data,
      retry,
    } as unknown as Envelope<Event>;
    await this.store.append(encode(envelope));
    return envelope;
  }
}

export function fold<State, Event extends LogEvent>(
  { evolve }: StreamKind<State, Event>,
  events: Envelope<Event>[],
): State | null {
  return events.reduce<State | null>((state, event) => evolve(state, event), null);
}

export const later = (one: string, other: string): string => (one > other ? one : other);

/** Covers the command's class name, so that one key cannot stand for a repair and then for a release. */
function fingerprint(request: Request): string {
  const { expectedRevision, ...input } = request.input as { expectedRevision?: number };
  return hash(
    'sha256',
    stableStringify([request.constructor.name, request.metadata.actor.id, input]),
    'base64url',
  );
}

const alreadyExists = (id: string): Refusal =>
  new Refusal(409, 'already-exists', fill(texts.otherContentAlreadyRecorded, { id }));

const keyReused = new Refusal(409, 'idempotency-key-reused', texts.thisIdempotencyKeyUsed);

const changedMeanwhile = (revision: number): Refusal =>
  new Refusal(409, 'revision-conflict', fill(texts.someoneChangedThisMeanwhile, { revision }), {
    members: { revision },
  });

/** Whether the stream was begun; false if it was there already. */
export async function unlessItExists(creation: Promise<unknown>): Promise<boolean> {
  try {
    await creation;
    return true;
  } catch (error) {
    if (error instanceof RevisionConflict) return false;
    throw error;
  }
}
