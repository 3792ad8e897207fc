import { setTimeout as pause } from 'node:timers/promises';
import type { Logger } from 'pino';
import { causeOf } from '../cli/mistake.js';
import type { NotificationMetrics } from './notification-metrics.js';
import { claimSeconds, type Outbox } from './outbox.js';
import type { Attempt, Delivery, Target } from './target.js';

/** An attempt that takes longer no longer holds up the next, if its target allows several at once. */
const slowMs = 3000;

/** Delivers what waits for one target. */
export class Sender {
  private readonly underWay = new Map<AbortController, Promise<unknown>>();

  constructor(
    private readonly target: Target,
    private readonly outbox: Outbox,
    private readonly metrics: NotificationMetrics,
    private readonly log: Logger,
  ) {}

  /** Gives whether to go on at once. */
  async sendNext(): Promise<boolean> {
    if (this.underWay.size >= this.target.atOnce) return false;
    const delivery = await this.outbox.claim(this.target);
    if (!delivery) return false;
    const limit = new AbortController();
    const sending = this.deliver(delivery, limit).finally(() => this.underWay.delete(limit));
    this.underWay.set(
      limit,
      sending.catch(() => undefined),
    );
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
    const { target, outbox, metrics } = this;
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

    if (attempt.done) metrics.delivered.inc({ target: name });
    if (attempt.error !== undefined) {
      metrics.failures.inc({ target: name });
      const about = { target: name, id: delivery.id, cause: attempt.error };
      if (attempt.gone)
        this.log.error(about, 'A target wants no more, and is disabled until an admin enables it');
      else if (delivery.attempts === 0) this.log.warn(about, 'A notification was not delivered');
    }
    await outbox.record(name, delivery, attempt);
    return attempt.done || Boolean(attempt.reached?.length);
  }
}
