import type { NewEvent } from '#event-store/event-store';
import { Refusal } from '#rulebook/refusal';
import type { Role } from '#rulebook/vocabulary/actor';
import texts from './texts.json' with { type: 'json' };

export interface LogEvent {
  type: string;
  data: object;
}

/** An event as it is stored. */
export type Envelope<Event extends LogEvent = LogEvent> = Event & {
  id: string;
  stream: string;
  revision: number;
  schemaVersion: number;
  occurredAt: string;
  recordedAt: string;
  /** An account's id. Names are not kept here, so that they can be corrected or erased. */
  actor: string;
  actorRoles: readonly Role[];
  /** What tells a repeated request from a new one. */
  retry?: { key: string; hash: string };
};

/** When an event's shape changes, raise this and have `decode` upcast the older shapes. */
export const schemaVersion = 1;

/** EventStoreDB takes 1 MiB an append, and a log must be able to move there. */
const largestBytes = 1_000_000;

export function encode(envelope: Envelope): NewEvent {
  const { id, stream, revision, type } = envelope;
  const bytes = Buffer.from(JSON.stringify(envelope));
  if (bytes.length > largestBytes) {
    throw new Refusal(413, 'too-large', texts.textsOneEntryMay);
  }
  return { id, stream, revision, type, bytes };
}

export function decode<Event extends LogEvent = LogEvent>({ bytes, id }: NewEvent): Envelope<Event> {
  const envelope = JSON.parse(bytes.toString()) as Envelope<Event>;
  if (envelope.schemaVersion !== schemaVersion) throw unknownEvent({ ...envelope, id });
  if (envelope.type === 'VehicleTakenOver') upcastTakeover(envelope.data);
  return envelope;
}

/** Release 0.1.0 asked none of this, and knew no clearance and no renumbering. */
function upcastTakeover(data: { train?: string | null }): void {
  if (!('formerNumber' in data))
    Object.assign(data, { formerNumber: null, formerNumbers: [], renumberedAs: null });
  if ('clearance' in data) return;
  Object.assign(data, {
    with: null,
    newRun: null,
    light: data.train === null,
    inPerson: null,
    checks: null,
    shown: null,
    clearance: null,
  });
}

/** Guessing at an event's meaning could make a vehicle read safer than it is. */
export function unknownEvent(event: object): Error {
  const { id, type, schemaVersion } = event as Envelope;
  return new Error(`Event ${id} (${type}, version ${schemaVersion}) is unknown to this release of Footplate`);
}

/** `['occurrence', id]` of `occurrence-<id>`. */
export function splitStream(stream: string): [category: string, id: string] {
  const dash = stream.indexOf('-');
  return [stream.slice(0, dash), stream.slice(dash + 1)];
}
