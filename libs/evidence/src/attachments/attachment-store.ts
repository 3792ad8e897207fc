import { createHash, webcrypto } from 'node:crypto';
import type pg from 'pg';
import { EvidenceFault } from '../evidence-fault.js';
import { inTransaction } from '../transaction.js';

/** Small rows keep a download, a backup and a check from holding a whole file in memory. */
const chunkSize = 512 * 1024;

export async function sha256Of(bytes: Buffer): Promise<string> {
  return Buffer.from(await webcrypto.subtle.digest('SHA-256', bytes)).toString('hex');
}

/** Files by their SHA-256 in hex. It knows no names or permissions: those are in the events. */
export class AttachmentStore {
  constructor(private readonly pool: pg.Pool) {}

  /** Resolves, with the SHA-256, once all of the file is durable. The same bytes are kept once. */
  async put(bytes: Buffer): Promise<string> {
    const sha256 = await sha256Of(bytes);
    await inTransaction(this.pool, async (sql) => {
      for (let ordinal = 0; ordinal === 0 || ordinal * chunkSize < bytes.length; ordinal++) {
        await sql.query(
          'INSERT INTO attachment_chunks (sha256, ordinal, bytes) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
          [sha256, ordinal, bytes.subarray(ordinal * chunkSize, (ordinal + 1) * chunkSize)],
        );
      }
    });
    return sha256;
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

export class AttachmentFault extends EvidenceFault {
  constructor(
    sha256: string,
    readonly fate: 'changed' | 'removed',
  ) {
    super(`The attachment with SHA-256 ${sha256} was ${fate}.`);
  }
}
