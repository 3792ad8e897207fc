import { z } from 'zod';
import type { NewEvent } from '#event-store/event-store';

// docs/backup-format.md describes this layout. Every version that was released must stay readable.
export const formatVersion = 1;
export const signature = 'footplate backup ';
export const checksumBytes = 32;

const frameHeadBytes = 5;
const mostFrameBytes = 16 * 2 ** 20;

const sqlName = z.string().min(1).max(63);
const described = {
  header: z.object({ createdAt: z.iso.datetime(), footplate: z.string(), migrations: z.array(z.string()) }),
  // The name cannot lead out of the keys folder.
  key: z.object({ name: z.string().regex(/^(?!\.)[^/\\\0]{1,200}$/) }),
  table: z.object({ name: sqlName, columns: z.array(sqlName).min(1) }),
  rows: z.object({}),
  event: z.object({
    id: z.guid(),
    stream: z.string().min(1),
    revision: z.int().min(0),
    type: z.string().min(1),
  }),
  end: z.object({ events: z.int().min(0) }),
};

export type Header = z.output<typeof described.header>;
export type Table = z.output<typeof described.table>;
export interface KeyFile {
  name: string;
  bytes: Buffer;
}

export type Frame =
  | ({ kind: 'header' } & Header)
  | ({ kind: 'key' } & KeyFile)
  | ({ kind: 'table' } & Table)
  | { kind: 'rows'; bytes: Buffer }
  | ({ kind: 'event' } & NewEvent)
  | { kind: 'end'; events: number };
type Kind = Frame['kind'];

const letters: Record<Kind, string> = { header: 'H', key: 'K', table: 'T', rows: 'R', event: 'E', end: 'Z' };
const kinds = new Map(Object.entries(letters).map(([kind, letter]) => [letter.charCodeAt(0), kind as Kind]));

const mayFollow: Record<Kind | 'start', Kind[]> = {
  start: ['header'],
  header: ['key', 'table', 'event', 'end'],
  key: ['key', 'table', 'event', 'end'],
  table: ['rows', 'table', 'event', 'end'],
  rows: ['rows', 'table', 'event', 'end'],
  event: ['event', 'end'],
  end: [],
};

export class Malformed extends Error {}

/** Checks the frame as the reader will, so that no backup is written that could not be restored. */
export function encodeFrame(frame: Frame): Buffer {
  const description = Buffer.from(`${JSON.stringify(described[frame.kind].parse(frame))}\n`);
  const bytes = 'bytes' in frame ? frame.bytes : Buffer.alloc(0);
  const length = description.length + bytes.length;
  if (length > mostFrameBytes)
    throw new Error(`A ${frame.kind} of ${length} bytes is too large for a backup`);
  const head = Buffer.alloc(frameHeadBytes, letters[frame.kind]);
  head.writeUInt32BE(length, 1);
  return Buffer.concat([head, description, bytes]);
}

/** The frames of an unpacked backup. Throws `Malformed` unless they are whole and in their order. */
export async function* decodeFrames(chunks: AsyncIterable<Buffer>): AsyncGenerator<Frame> {
  let previous: Kind | 'start' = 'start';
  let events = 0;
  for await (const bytes of splitFrames(chunks)) {
    const frame = decodeFrame(bytes);
    if (!mayFollow[previous].includes(frame.kind))
      throw new Malformed(`"${frame.kind}" follows "${previous}"`);
    if (frame.kind === 'event') events++;
    if (frame.kind === 'end' && frame.events !== events) {
      throw new Malformed(`it holds ${events} of ${frame.events} events`);
    }
    previous = frame.kind;
    yield frame;
  }
  if (previous !== 'end') throw new Malformed('its end is missing');
}

async function* splitFrames(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let waiting: Buffer[] = [];
  let waitingBytes = 0;
  let needed = frameHeadBytes;
  for await (const chunk of chunks) {
    waiting.push(chunk);
    waitingBytes += chunk.length;
    if (waitingBytes < needed) continue;
    let rest = Buffer.concat(waiting);
    while (rest.length >= (needed = bytesOfFrameAt(rest))) {
      yield rest.subarray(0, needed);
      rest = rest.subarray(needed);
    }
    waiting = [rest];
    waitingBytes = rest.length;
  }
  if (waitingBytes > 0) throw new Malformed('it ends inside a frame');
}

function bytesOfFrameAt(bytes: Buffer): number {
  if (bytes.length < frameHeadBytes) return frameHeadBytes;
  const length = bytes.readUInt32BE(1);
  if (length > mostFrameBytes) throw new Malformed(`a frame claims ${length} bytes`);
  return frameHeadBytes + length;
}

function decodeFrame(frame: Buffer): Frame {
  const kind = kinds.get(frame.readUInt8(0));
  if (!kind) throw new Malformed('a frame is of no known kind');
  const lineEnd = frame.indexOf('\n', frameHeadBytes);
  try {
    const description = described[kind].parse(JSON.parse(frame.toString('utf8', frameHeadBytes, lineEnd)));
    const carriesBytes = kind === 'key' || kind === 'rows' || kind === 'event';
    return { kind, ...description, ...(carriesBytes && { bytes: frame.subarray(lineEnd + 1) }) } as Frame;
  } catch {
    throw new Malformed(`the description of a frame of the kind "${kind}" cannot be read`);
  }
}
