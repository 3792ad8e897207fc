import PQueue from 'p-queue';
import { Refusal } from '#rulebook/refusal';
import texts from '../texts.json' with { type: 'json' };

/**
 * - `urgent`: someone is waiting in a cab. It passes the others, and they cannot crowd it out.
 * - `download`: part of a download that has begun, and so is never refused.
 */
export type Priority = 'urgent' | 'usual' | 'download';

/** One job at a time, so that memory holds the data of only one. */
export class PrintQueue {
  private readonly jobs = new PQueue({ concurrency: 1 });

  constructor(private readonly mayWait: number) {}

  async run<T>(job: () => Promise<T>, priority: Priority): Promise<T> {
    const line = { priority: Number(priority === 'urgent') };
    if (priority === 'download' || this.jobs.sizeBy(line) < this.mayWait) return this.jobs.add(job, line);
    throw new Refusal(503, 'printer-busy', texts.printerBusy, { retryAfterSeconds: 5 });
  }
}
