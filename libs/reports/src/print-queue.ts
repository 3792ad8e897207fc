import type { Wording } from '#rulebook/wording';

export class PrintQueueFull extends Error {
  readonly status = 503;
  readonly code = 'printer-busy';
  readonly retryAfterSeconds = 5;
  readonly detail: Wording = {
    hu: 'Egyszerre túl sok PDF készül. Próbálja újra néhány másodperc múlva.',
    en: 'Too many PDFs are being made at once. Try again in a few seconds.',
  };
}

/**
 * - `urgent`: someone is waiting in a cab. It passes the others, and they cannot crowd it out.
 * - `patient`: part of a download that has begun, and so is never refused.
 */
export type Haste = 'urgent' | 'usual' | 'patient';

/** One job at a time, so that memory holds the data of only one. */
export class PrintQueue {
  private busy = false;
  private readonly urgent: (() => void)[] = [];
  private readonly others: (() => void)[] = [];

  constructor(private readonly mayWait: number) {}

  async run<T>(job: () => Promise<T>, haste: Haste): Promise<T> {
    if (this.busy) {
      const line = haste === 'urgent' ? this.urgent : this.others;
      if (haste !== 'patient' && line.length >= this.mayWait) throw new PrintQueueFull();
      await new Promise<void>((start) => line.push(start));
    }
    this.busy = true;
    try {
      return await job();
    } finally {
      const next = this.urgent.shift() ?? this.others.shift();
      if (next) next();
      else this.busy = false;
    }
  }
}
