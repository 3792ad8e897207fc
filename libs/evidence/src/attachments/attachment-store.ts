import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import type pg from 'pg';
import { EvidenceFault } from '../evidence-fault.js';
import { inTransaction } from '#database/transaction';
import { mediaTypeOf } from './media-type.js';
import { readSpool, withSpool } from './spool.js';

/** Small rows keep a download, a backup and a check from holding a whole file in memory. */
const chunkSize = 512 * 1024;

export interface StoredFile {
  sha256: string;
  size: number;
  mediaType: string;
}

/** Files by their SHA-256 in hex. It knows no names or permissions: those are in the events. */
export class AttachmentStore {
  constructor(private readonly pool: pg.Pool) {}

  /**
   * Nothing can be taken out again, so the file is stored only if `use` calls `keep`, which resolves once all
   * of it is durable. The same bytes are kept once.
   */
  async receive<T>(
    source: AsyncIterable<Buffer> | Iterable<Buffer>,
    use: (file: StoredFile, keep: () => Promise<void>) => Promise<T>,
  ): Promise<T> {
    const hash = createHash('sha256');
    async function* hashed(): AsyncGenerator<Buffer> {
      for await (const piece of source) {
        hash.update(piece);
        yield piece;
      }
    }
    return withSpool(hashed(), async (spool, size) => {
      const sha256 = hash.digest('hex');
      const mediaType = mediaTypeOf(await chunkOf(spool, 0, size));
      let kept: Promise<void> | undefined;
      return use({ sha256, size, mediaType }, () => (kept ??= this.insert(sha256, size, spool)));
    });
  }

  private insert(sha256: string, size: number, spool: FileHandle): Promise<void> {
    return inTransaction(this.pool, async (sql) => {
      for (let ordinal = 0; ordinal === 0 || ordinal * chunkSize < size; ordinal++) {
        await sql.query(
          'INSERT INTO attachment_chunks (sha256, ordinal, bytes) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
          [sha256, ordinal, await chunkOf(spool, ordinal, size)],
        );
      }
    });
  }

  /** Rejects with `EvidenceFault` if the file is gone or is not what was stored. */
  async read(sha256: string): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.chunks(sha256)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  /** The last chunk comes only once the hash is known to hold, so a changed file never arrives whole. */
  async *chunks(sha256: string): AsyncGenerator<Buffer> {
    const hash = createHash('sha256');
    let held: Buffer | undefined;
    for (let ordinal = 0; ; ordinal++) {
      const { rows } = await this.pool.query<{ bytes: Buffer }>(
        'SELECT bytes FROM attachment_chunks WHERE sha256 = $1 AND ordinal = $2',
        [sha256, ordinal],
      );
      if (!rows[0]) break;
      if (held) yield held;
      held = rows[0].bytes;
      hash.update(held);
    }
    if (!held) throw new AttachmentFault(sha256, 'removed');
    if (hash.digest('hex') !== sha256) throw new AttachmentFault(sha256, 'changed');
    yield held;
  }

  /** Reads the file through, and rejects as `read` does. */
  async check(sha256: string): Promise<void> {
    const chunks = this.chunks(sha256);
    while (!(await chunks.next()).done);
  }
}

function chunkOf(spool: FileHandle, ordinal: number, size: number): Promise<Buffer> {
  const position = ordinal * chunkSize;
  return readSpool(spool, position, Math.min(chunkSize, size - position));
}

export class AttachmentFault extends EvidenceFault {
  constructor(
    sha256: string,
    readonly fate: 'changed' | 'removed',
  ) {
    super(`The attachment with SHA-256 ${sha256} was ${fate}.`);
  }
}
