import { RevisionConflict, StoreUnavailable, type Landed, type NewEvent } from '../event-store.js';

const largestBatchBytes = 4 << 20;
const mostWaitingBytes = 64 << 20;

interface Waiting {
  event: NewEvent;
  resolve: (landed: Landed | null) => void;
  reject: (error: unknown) => void;
}

/** Appends that arrive while a commit is under way share the next one. */
export class GroupCommit {
  private waiting: Waiting[] = [];
  private waitingBytes = 0;
  private committing: Promise<void> | null = null;

  /** `commit` gives for each event what its append resolves with, or `conflict`. */
  constructor(private readonly commit: (events: NewEvent[]) => Promise<(Landed | null | 'conflict')[]>) {}

  append(event: NewEvent): Promise<Landed | null> {
    if (this.waitingBytes > mostWaitingBytes) {
      return Promise.reject(new StoreUnavailable(new Error('Too many appends are waiting')));
    }
    return new Promise((resolve, reject) => {
      this.waiting.push({ event, resolve, reject });
      this.waitingBytes += event.bytes.length;
      this.committing ??= this.commitAll();
    });
  }

  async drained(): Promise<void> {
    await this.committing;
  }

  private async commitAll(): Promise<void> {
    while (this.waiting.length > 0) {
      // Lets the other appends of this tick join, such as those of the callers just answered.
      await new Promise((go) => process.nextTick(go));
      const batch = this.take(largestBatchBytes);
      try {
        const landed = await this.commit(batch.map(({ event }) => event));
        landed.forEach((outcome, index) => {
          const { event, resolve, reject } = batch[index]!;
          if (outcome === 'conflict') reject(new RevisionConflict(event.stream));
          else resolve(outcome);
        });
      } catch (error) {
        // Those behind would each wait out the same time-out.
        for (const { reject } of [...batch, ...this.take(Infinity)]) reject(error);
      }
    }
    this.committing = null;
  }

  private take(bytes: number): Waiting[] {
    let count = 0;
    let taken = 0;
    while (count < this.waiting.length && taken < bytes) taken += this.waiting[count++]!.event.bytes.length;
    this.waitingBytes -= taken;
    return this.waiting.splice(0, count);
  }
}
