import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type BeforeApplicationShutdown, type OnApplicationBootstrap } from '@nestjs/common';
import { FreshReads } from '#projections/fresh-reads';
import { causeOf } from '../cli/mistake.js';
import { unhurriedPool } from '../evidence/unhurried-pool.js';
import { Installation } from '../installation/installation.js';
import { targetViews } from './delivery-views.js';
import { LogWatcher } from './log-watcher.js';
import { type NotificationMetrics, notificationMetrics } from './notification-metrics.js';
import { Outbox } from './outbox.js';
import { tellOverdue } from './overdue.js';
import { Sender } from './sender.js';
import type { Target } from './target.js';
import { webhook } from './webhook.js';

const restMs = { log: 500, send: 500, overdue: 2000, prune: 3_600_000 };
const restAfterTroubleMs = 2000;
/** How long an attempt under way may hold up a stop. */
const lastAttemptMs = 2000;

/** Finds and sends notifications behind the writes. Recording never waits for it. Without a target it does nothing. */
@Injectable()
export class Notifier implements OnApplicationBootstrap, BeforeApplicationShutdown {
  readonly targets: Target[] = [];
  readonly outbox: Outbox;
  private readonly stopping = new AbortController();
  private readonly senders: Sender[] = [];
  private readonly tasks: Promise<void>[] = [];
  private metrics!: NotificationMetrics;

  constructor(
    private readonly installation: Installation,
    private readonly reads: FreshReads,
  ) {
    this.outbox = new Outbox(unhurriedPool(installation), this.targets);
  }

  /** The starting point is fixed before the server listens, so nothing that it records can go untold. */
  async onApplicationBootstrap(): Promise<void> {
    const { installation, targets, outbox } = this;
    const { webhooks, emails, smtp } = installation.settings.notifications;
    if (installation.environment.demo && webhooks.length + emails.length > 0) {
      return installation.log.warn('The demo sends no notifications: its fires are made up');
    }
    targets.push(...webhooks.map(webhook));
    for (const settings of emails) targets.push((await import('./email.js')).email(settings, smtp!));
    if (targets.length === 0) return;

    const pool = unhurriedPool(installation);
    const names = targets.map(({ name }) => name);
    this.metrics = notificationMetrics(installation.metrics, names, () => targetViews(pool, targets));
    const watcher = new LogWatcher(pool, installation.store, installation.lossWatch, outbox);
    await watcher.begin();
    this.repeat('log', restMs.log, () => watcher.step());
    if (targets.some(({ types }) => types.includes('obligation.overdue'))) {
      this.repeat('overdue', restMs.overdue, tellOverdue(pool, this.reads, outbox));
    }
    this.repeat('prune', restMs.prune, () => outbox.prune());
    // Each target has a task of its own, so that one that hangs holds up no other.
    for (const target of targets) {
      const sender = new Sender(target, outbox, this.metrics, installation.log);
      this.senders.push(sender);
      this.repeat(`send ${target.name}`, restMs.send, () => sender.sendNext());
    }
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.stopping.abort();
    const cutOff = setInterval(() => this.senders.forEach((sender) => sender.cutOff()), lastAttemptMs);
    await Promise.all(this.tasks);
    await Promise.all(this.senders.map((sender) => sender.finished()));
    clearInterval(cutOff);
  }

  /** Runs the work again and again; at once if it gives true. */
  private repeat(task: string, rest: number, work: () => Promise<boolean | void>): void {
    const { signal } = this.stopping;
    const loop = async (): Promise<void> => {
      let trouble: string | undefined;
      while (!signal.aborted) {
        let more = false;
        try {
          more = (await work()) === true;
          trouble = undefined;
        } catch (err) {
          if (causeOf(err) !== trouble)
            this.installation.log.warn({ err, task }, 'Notifications are held up');
          trouble = causeOf(err);
        }
        this.metrics.stopped.set({ task }, Number(trouble !== undefined));
        if (!more) await sleep(trouble ? restAfterTroubleMs : rest, null, { signal }).catch(() => undefined);
      }
    };
    this.tasks.push(loop());
  }
}
