import { createHash } from 'node:crypto';
import { type FileHandle, open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { causeOf, codeOf, OperatorError } from '#database/errors';
import {
  checksumBytes,
  decodeFrames,
  formatVersion,
  type Frame,
  type Header,
  type KeyFile,
  Malformed,
  signature,
  type Table,
} from './format.js';
import type { Report } from './site.js';

const chunkBytes = 256 * 1024;

export interface Contents extends Header {
  /** SHA-256, in hex. */
  checksum: string;
  keys: KeyFile[];
  tables: Table[];
  events: number;
}

/** A backup, held open so that what was checked is what gets restored. */
export class BackupFile {
  private constructor(
    private readonly name: string,
    private readonly handle: FileHandle,
    private readonly bodyStart: number,
    private readonly bodyEnd: number,
  ) {}

  static async open(name: string): Promise<BackupFile> {
    let handle: FileHandle | undefined;
    try {
      handle = await open(name, 'r');
      const { buffer } = await handle.read(Buffer.alloc(32), 0, 32, 0);
      const [firstLine, version] = new RegExp(`^${signature}(\\d+)\n`).exec(buffer.toString('latin1')) ?? [];
      if (!firstLine) throw new OperatorError(`${name} is not a Footplate backup.`);
      if (Number(version) !== formatVersion) {
        throw new OperatorError(`${name} is in backup format ${version}, which needs a newer Footplate.`);
      }
      const bodyEnd = Math.max((await handle.stat()).size - checksumBytes, 0);
      return new BackupFile(name, handle, firstLine.length, bodyEnd);
    } catch (error) {
      await handle?.close();
      throw error instanceof OperatorError
        ? error
        : new OperatorError(`Cannot read ${name}: ${causeOf(error)}`);
    }
  }

  /** Reads all of it: first the checksum, then every frame. */
  async check(report: Report): Promise<Contents> {
    const checksum = await this.matchChecksum((share) => report(share / 4));
    const contents = { checksum, keys: [], tables: [] } as unknown as Contents;
    for await (const frame of this.frames((share) => report((1 + 3 * share) / 4))) {
      if (frame.kind === 'key') contents.keys.push(frame);
      else if (frame.kind === 'table') contents.tables.push(frame);
      else if (frame.kind === 'header' || frame.kind === 'end') Object.assign(contents, frame);
    }
    return contents;
  }

  async *frames(report: Report): AsyncGenerator<Frame> {
    const packed = this.chunks(this.bodyStart, report);
    // A failure on the way ends the last stream with that error, so the callback has nothing to add.
    const unpacked = pipeline(packed, createGunzip({ chunkSize: chunkBytes }), () => undefined);
    try {
      yield* decodeFrames(unpacked);
    } catch (error) {
      if (error instanceof Malformed || codeOf(error)?.startsWith('Z_')) throw this.damaged(causeOf(error));
      throw error;
    }
  }

  close(): Promise<void> {
    return this.handle.close();
  }

  private async matchChecksum(report: Report): Promise<string> {
    const hash = createHash('sha256');
    for await (const chunk of this.chunks(0, report)) hash.update(chunk);
    const { buffer: recorded } = await this.handle.read(Buffer.alloc(checksumBytes), {
      position: this.bodyEnd,
    });
    if (!hash.digest().equals(recorded)) throw this.damaged('its checksum does not match');
    return recorded.toString('hex');
  }

  private async *chunks(start: number, report: Report): AsyncGenerator<Buffer> {
    for (let position = start; position < this.bodyEnd;) {
      const room = Buffer.allocUnsafe(Math.min(chunkBytes, this.bodyEnd - position));
      const { bytesRead } = await this.handle.read(room, { position });
      if (bytesRead === 0) throw this.damaged('it shrank while it was read');
      position += bytesRead;
      report(position / this.bodyEnd);
      yield room.subarray(0, bytesRead);
    }
  }

  private damaged(cause: string): OperatorError {
    return new OperatorError(`${this.name} is damaged or cut off: ${cause}.`);
  }
}
