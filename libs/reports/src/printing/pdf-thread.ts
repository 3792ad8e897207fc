import type { Piscina } from 'piscina';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import { codeOf } from '#database/errors';
import type { Order } from '../papers.js';
import texts from '../texts.json' with { type: 'json' };

export function tooLargeToPrint(mostEntries?: number): Refusal {
  const detail = mostEntries ? fill(texts.tooManyEntries, { mostEntries }) : texts.tooLargeToPrint;
  return new Refusal(422, 'too-large-to-print', detail);
}

export interface Printed {
  /** A file name in the paper's language. */
  name: string;
  bytes: Uint8Array;
}

const idleSeconds = 30;

/** The thread that makes PDFs. It starts with the first, and ends when there has been none for a while. */
export class PdfThread {
  private pool?: Promise<Piscina<Order, Printed>>;

  constructor(private readonly onTrouble: (error: unknown) => void) {}

  async print(order: Order): Promise<Printed> {
    const pool = await (this.pool ??= this.open());
    try {
      return await pool.run(order);
    } catch (error) {
      throw codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? tooLargeToPrint() : error;
    }
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }

  private async open(): Promise<Piscina<Order, Printed>> {
    const { Piscina } = await import('piscina');
    const pool = new Piscina<Order, Printed>({
      filename: new URL('worker.js', import.meta.url).href,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: idleSeconds * 1000,
      // Only Linux lowers one thread's priority; elsewhere it would be the whole server's.
      niceIncrement: process.platform === 'linux' ? 10 : 0,
      // Blocking between jobs would keep the thread from collecting its garbage.
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: 96, maxYoungGenerationSizeMb: 12 },
    });
    pool.on('error', this.onTrouble);
    return pool;
  }
}
