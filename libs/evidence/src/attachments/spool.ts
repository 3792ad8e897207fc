import { randomUUID } from 'node:crypto';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Lets a slow sender fill a temporary file, and so hold no memory, connection or turn that others need. */
export async function withSpool<T>(
  source: AsyncIterable<Buffer> | Iterable<Buffer>,
  use: (spool: FileHandle, size: number) => Promise<T>,
): Promise<T> {
  const file = path.join(tmpdir(), `footplate-upload-${randomUUID()}`);
  const spool = await open(file, 'wx+', 0o600);
  try {
    // Without a name, it vanishes even if the process is killed.
    await rm(file);
    let size = 0;
    for await (const piece of source) {
      size += piece.length;
      await spool.appendFile(piece);
    }
    return await use(spool, size);
  } finally {
    await spool.close();
  }
}

export async function readSpool(spool: FileHandle, position: number, length: number): Promise<Buffer> {
  const buffer = Buffer.alloc(length);
  const { bytesRead } = await spool.read({ buffer, position });
  if (bytesRead < length) throw new Error('The temporary file of an upload came back short');
  return buffer;
}
