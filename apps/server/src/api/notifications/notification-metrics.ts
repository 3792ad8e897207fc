import { Counter, Gauge, type Registry } from 'prom-client';
import { shareWhileRunning } from '../../runtime/share-while-running.js';
import type { TargetView } from '#notifications/delivery-views';

export interface NotificationMetrics {
  delivered: Counter<'target'>;
  failures: Counter<'target'>;
  stopped: Gauge<'task'>;
}

export function notificationMetrics(
  registry: Registry,
  names: string[],
  readTargets: () => Promise<TargetView[]>,
): NotificationMetrics {
  const byTarget = { labelNames: ['target'] as const, registers: [registry] };
  const counter = (name: string, help: string): Counter<'target'> => {
    const made = new Counter({ name, help, ...byTarget });
    for (const target of names) made.inc({ target }, 0);
    return made;
  };
  const read = shareWhileRunning(readTargets);
  const gauge = (name: string, help: string, valueOf: (view: TargetView) => number): Gauge =>
    new Gauge({
      name,
      help,
      ...byTarget,
      async collect() {
        for (const view of await read()) this.set({ target: view.name }, valueOf(view));
      },
    });

  gauge('footplate_notifications_waiting', 'Notifications not yet delivered.', ({ waiting }) => waiting);
  gauge(
    'footplate_notifications_oldest_waiting_seconds',
    'The age of the oldest notification not yet delivered.',
    ({ oldestWaitingAt: at }) => (at ? Math.max(0, Date.now() - Date.parse(at)) / 1000 : 0),
  );
  gauge(
    'footplate_notification_target_disabled',
    '1 from a 410 until an admin enables the target.',
    ({ disabledAt }) => Number(disabledAt !== null),
  );
  return {
    delivered: counter(
      'footplate_notifications_delivered_total',
      'Notifications that this server delivered.',
    ),
    failures: counter('footplate_notification_failures_total', 'Attempts of this server that failed.'),
    stopped: new Gauge({
      name: 'footplate_notifying_stopped',
      help: '1 while a task that finds or sends notifications cannot run on this server.',
      labelNames: ['task'] as const,
      registers: [registry],
    }),
  };
}
