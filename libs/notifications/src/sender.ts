import { setTimeout as pause } from 'node:timers/promises';
import { causeOf } from '#database/errors';
import { claimSeconds, type Outbox } from './outbox.js';
import type { Attempt, Delivery, Target } from './target.js';

/** An attempt that takes longer no longer holds up the next, if its target allows several at once. */
const slowMs = 3000;

export type OnAttempt = (target: string, delivery: Delivery, attempt: Attempt) => void;

/** Delivers what waits for one target. */
export class Sender {
  private readonly underWay = new Map<AbortController, Promise<unknown>>();

  constructor(
    private readonly target: Target,
    private readonly outbox: Outbox,
    private readonly onAttempt: OnAttempt,
  ) {}

  /** Gives whether to go on at once. */
  async sendNext(): Promise<boolean> {
    if (this.underWay.size >= this.target.atOnce) return false;
    const delivery = await this.outbox.claim(this.target);
    if (!delivery) return false;
    const limit = new AbortController();
    const sending = this.deliver(delivery, limit).finally(() => this.underWay.delete(limit));
    const settled = sending.catch(() => undefined);
    this.underWay.set(limit, settled);
    return Promise.race([sending, pause(slowMs, true, { ref: false })]);
  }

  /** Gives up the attempts under way. They are recorded as failed, and made again. */
  cutOff(): void {
    for (const limit of this.underWay.keys()) limit.abort(new Error('The server stopped'));
  }

  async finished(): Promise<void> {
    await Promise.all(this.underWay.values());
  }

  private async deliver(delivery: Delivery, limit: AbortController): Promise<boolean> {
    const { target, outbox } = this;
    const { name, attemptSeconds } = target;
    const deadline = setTimeout(
      () => limit.abort(new Error(`No answer in ${attemptSeconds} s`)),
      attemptSeconds * 1000,
    );
    // The claim is short, so that a crash costs little, and is renewed for as long as the attempt takes.
    const renewing = setInterval(
      () => void outbox.renew(delivery).catch(() => undefined),
      (claimSeconds * 1000) / 4,
    );
    const attempt = await target
      .send(delivery, limit.signal)
      .catch((error: unknown): Attempt => ({ done: false, error: causeOf(error) }));
    [deadline, renewing].forEach(clearTimeout);

    this.onAttempt(name, delivery, attempt);
    await outbox.record(name, delivery, attempt);
    return attempt.done || Boolean(attempt.reached?.length);
  }
}
