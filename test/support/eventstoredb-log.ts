import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';

export interface Proposed {
  id: string;
  type: string;
  contentType: string;
  data: Uint8Array;
}

export interface Recorded extends Proposed {
  stream: string;
  revision: number;
  position: number;
}

/** What the nodes of a stand-in cluster share. Emits `record`. */
export class StandInLog extends EventEmitter {
  readonly records: Recorded[] = [];
  private readonly streams = new Map<string, Recorded[]>();
  /** As on the real server, a position is the offset of a record's first byte. */
  end = 264;

  constructor() {
    super();
    this.setMaxListeners(0);
    this.writeSystemEvent('$user-admin', '$UserCreated');
  }

  stream(name: string): Recorded[] {
    return this.streams.get(name) ?? [];
  }

  /** Gives the last of the events as recorded, or nothing on a conflict. `expected` is -1 for no stream. */
  append(stream: string, expected: number | 'any', events: Proposed[]): Recorded | undefined {
    const held = this.stream(stream);
    if (expected === 'any' || expected === held.length - 1) {
      return events.map((event) => this.write(stream, event)).at(-1);
    }
    const landed = events.every(({ id }, index) => held[expected + 1 + index]?.id === id);
    return landed ? held[expected + events.length] : undefined;
  }

  /** A copy of it as it is now, such as a backup of the node's folder. */
  copy(): StandInLog {
    const copy = new StandInLog();
    for (const record of this.records.slice(1)) copy.write(record.stream, record);
    return copy;
  }

  writeSystemEvent(stream: string, type: string) {
    this.write(stream, { id: randomUUID(), type, contentType: 'application/json', data: Buffer.from('{}') });
  }

  private write(stream: string, event: Proposed): Recorded {
    const held = this.stream(stream);
    const record = { ...event, stream, revision: held.length, position: this.end };
    this.end += 90 + stream.length + event.type.length + event.data.length;
    held.push(record);
    this.streams.set(stream, held);
    this.records.push(record);
    this.emit('record', record);
    return record;
  }
}
