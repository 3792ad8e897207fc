import { createHash, randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { encodeFrame, formatVersion, signature, type Frame } from './format.js';
import { syncFolder } from '#database/sync-folder';

const batchBytes = 256 * 1024;

/** The file gets its name only once it is whole and on disk. Only its owner can read it: it holds keys. */
export async function writeBackupFile(
  file: string,
  frames: AsyncIterable<Frame> | Iterable<Frame>,
): Promise<void> {
  const partial = `${file}.${randomBytes(4).toString('hex')}.partial`;
  try {
    await pipeline(
      encodeInBatches(frames),
      // Most of a large backup is photos, on which a higher level only costs time.
      createGzip({ level: 1, chunkSize: batchBytes }),
      enclose,
      createWriteStream(partial, { flags: 'wx', mode: 0o600, flush: true }),
    );
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true });
    throw error;
  }
  await syncFolder(path.dirname(file));
}

async function* encodeInBatches(frames: AsyncIterable<Frame> | Iterable<Frame>): AsyncGenerator<Buffer> {
  const batch: Buffer[] = [];
  let bytes = 0;
  for await (const frame of frames) {
    const encoded = encodeFrame(frame);
    batch.push(encoded);
    bytes += encoded.length;
    if (bytes < batchBytes) continue;
    yield Buffer.concat(batch.splice(0));
    bytes = 0;
  }
  yield Buffer.concat(batch);
}

async function* enclose(packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const firstLine = Buffer.from(`${signature}${formatVersion}\n`);
  const checksum = createHash('sha256').update(firstLine);
  yield firstLine;
  for await (const chunk of packed) {
    checksum.update(chunk);
    yield chunk;
  }
  yield checksum.digest();
}
