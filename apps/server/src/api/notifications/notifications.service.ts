import {
  type BeforeApplicationShutdown,
  Inject,
  Injectable,
  type OnApplicationBootstrap,
} from '@nestjs/common';
import type { Pool } from 'pg';
import type { Logger } from 'pino';
import { Registry } from 'prom-client';
import { LossWatch } from '#logbook/loss/loss-watch';
import { targetViews } from '#notifications/delivery-views';
import { Notifier } from '#notifications/notifier';
import { Outbox } from '#notifications/outbox';
import type { Target } from '#notifications/target';
import { webhook } from '#notifications/webhook';
import { FreshReads } from '#projections/fresh-reads';
import type { Environment } from '../../runtime/environment.js';
import { secretSetting, type Settings } from '../../runtime/settings.js';
import { backgroundPoolToken, environmentToken, logToken, settingsToken } from '../../runtime/tokens.js';
import { version } from '../../runtime/version.js';
import { notificationMetrics } from './notification-metrics.js';

/** Runs the notifier for as long as the server does, with the targets of the settings. Without one it does nothing. */
@Injectable()
export class NotificationsService implements OnApplicationBootstrap, BeforeApplicationShutdown {
  readonly outbox: Outbox;
  private notifier?: Notifier;

  constructor(
    @Inject(settingsToken) private readonly settings: Settings,
    @Inject(environmentToken) private readonly environment: Environment,
    @Inject(backgroundPoolToken) private readonly pool: Pool,
    @Inject(logToken) private readonly log: Logger,
    private readonly lossWatch: LossWatch,
    private readonly reads: FreshReads,
    private readonly registry: Registry,
  ) {
    this.outbox = new Outbox(pool, []);
  }

  async onApplicationBootstrap(): Promise<void> {
    const { outbox, pool, log } = this;
    const { webhooks, emails } = this.settings.notifications;
    if (webhooks.length + emails.length === 0) return;
    if (this.environment.demo) return log.warn('The demo sends no notifications: its fires are made up');
    outbox.targets.push(...(await targetsOf(this.settings.notifications)));
    const metrics = notificationMetrics(
      this.registry,
      outbox.targets.map(({ name }) => name),
      () => targetViews(pool, outbox.targets),
    );
    this.notifier = new Notifier(outbox, {
      trouble(task, err) {
        metrics.stopped.set({ task }, Number(err !== null));
        if (err) log.warn({ err, task }, 'Notifications are held up');
      },
      attempt(target, { id, attempts }, { done, error: cause, gone }) {
        if (done) metrics.delivered.inc({ target });
        if (cause === undefined) return;
        metrics.failures.inc({ target });
        if (gone)
          log.error(
            { target, id, cause },
            'A target wants no more, and is disabled until an admin enables it',
          );
        else if (attempts === 0) log.warn({ target, id, cause }, 'A notification was not delivered');
      },
    });
    await this.notifier.start(pool, this.lossWatch, this.reads);
  }

  async beforeApplicationShutdown(): Promise<void> {
    await this.notifier?.stop();
  }
}

async function targetsOf({ webhooks, emails, smtp }: Settings['notifications']): Promise<Target[]> {
  const hooks = webhooks.map((hook) => {
    const secret = secretSetting(hook.secret, hook.secretEnv, `secretEnv of the webhook ${hook.name}`);
    return webhook({ ...hook, secret }, version);
  });
  if (!smtp || emails.length === 0) return hooks;
  const { email } = await import('#notifications/email');
  const password = secretSetting(smtp.password, smtp.passwordEnv, 'notifications.smtp.passwordEnv');
  return [...hooks, ...emails.map((recipients) => email(recipients, { ...smtp, password }))];
}
