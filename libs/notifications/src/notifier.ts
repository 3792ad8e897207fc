import type { Pool } from 'pg';
import { Follower } from '#event-store/follower';
import type { LossWatch } from '#logbook/loss/loss-watch';
import type { FreshReads } from '#projections/fresh-reads';
import { LogWatcher } from './log-watcher.js';
import type { Outbox } from './outbox.js';
import { findOverdue } from './overdue.js';
import { type OnAttempt, Sender } from './sender.js';

/** How long an attempt under way may hold up a stop. */
const lastAttemptMs = 2000;

/** What a notifier tells its caller. */
export interface NotifierReports {
  /** A task that finds or sends notifications cannot run; null once it can again. */
  trouble(task: string, trouble: Error | null): void;
  attempt: OnAttempt;
}

/** Finds and sends notifications behind the writes. Recording never waits for it. */
export class Notifier {
  private readonly followers: Follower[] = [];
  private readonly senders: Sender[] = [];

  constructor(
    private readonly outbox: Outbox,
    private readonly reports: NotifierReports,
  ) {}

  /** The starting point is fixed before this resolves, so nothing that is recorded afterwards can go untold. */
  async start(pool: Pool, lossWatch: LossWatch, reads: FreshReads): Promise<void> {
    const { outbox } = this;
    const watcher = new LogWatcher(pool, lossWatch.store, lossWatch, outbox);
    await watcher.begin();
    this.follow('log', 500, () => watcher.step());
    if (outbox.targets.some(({ types }) => types.includes('obligation.overdue')))
      this.follow('overdue', 2000, findOverdue(pool, reads, outbox));
    this.follow('prune', 3_600_000, () => outbox.prune());
    // Each target has a task of its own, so that one that hangs holds up no other.
    for (const target of outbox.targets) {
      const sender = new Sender(target, outbox, this.reports.attempt);
      this.senders.push(sender);
      this.follow(`send ${target.name}`, 500, () => sender.sendNext());
    }
  }

  async stop(): Promise<void> {
    const cutOff = setInterval(() => this.senders.forEach((sender) => sender.cutOff()), lastAttemptMs);
    await Promise.all(this.followers.map((follower) => follower.stop()));
    await Promise.all(this.senders.map((sender) => sender.finished()));
    clearInterval(cutOff);
  }

  /** The work goes on at once if it gives true. */
  private follow(task: string, pollMs: number, work: () => Promise<boolean | void>): void {
    const onTrouble = (trouble: Error | null): void => this.reports.trouble(task, trouble);
    const follower = new Follower(async () => ((await work()) ? 'more' : 'at-end'), { pollMs, onTrouble });
    onTrouble(null);
    this.followers.push(follower);
    void follower.start();
  }
}
