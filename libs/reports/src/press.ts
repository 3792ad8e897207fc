import type { Piscina } from 'piscina';
import type { Wording } from '#rulebook/wording';
import type { Order } from './papers.js';

export class TooLargeToPrint extends Error {
  readonly status = 422;
  readonly code = 'too-large-to-print';
  readonly detail: Wording;

  constructor(mostEntries?: number) {
    super('Too large to print');
    const [hu, en] = mostEntries
      ? [` (legfeljebb ${mostEntries} bejegyzés)`, ` (at most ${mostEntries} entries)`]
      : ['', ''];
    this.detail = {
      hu: `Ennyi adat nem fér el egy PDF-ben${hu}. Kérjen rövidebb időszakot, vagy használja az exportot.`,
      en: `This is more than one PDF can hold${en}. Ask for a shorter period, or use an export.`,
    };
  }
}

export interface Printed {
  /** A file name in the paper's language. */
  name: string;
  bytes: Uint8Array;
}

const idleSeconds = 30;

/** The thread that makes PDFs. It starts with the first, and ends when there has been none for a while. */
export class Press {
  private pool?: Promise<Piscina<Order, Printed>>;

  constructor(private readonly onTrouble: (error: unknown) => void) {}

  async print(order: Order): Promise<Printed> {
    const pool = await (this.pool ??= this.open());
    try {
      return await pool.run(order);
    } catch (error) {
      throw (error as { code?: string }).code === 'ERR_WORKER_OUT_OF_MEMORY' ? new TooLargeToPrint() : error;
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
