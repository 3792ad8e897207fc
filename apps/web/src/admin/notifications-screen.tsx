import type { ReactNode } from 'react';
import { fill } from '#rulebook/wording';
import { api, ask, type Schema } from '../api/client.js';
import { Filters, SelectFilter, useFilters } from '../desk/filters.js';
import { Current, ListedTable } from '../desk/live/current.js';
import { anyChange, useList, useLiveGet } from '../desk/live/use-live.js';
import type { Column } from '../desk/table.js';
import { words } from '../desk/words.js';
import { t, type Words } from '../state/language.js';
import { Badge } from '../ui/badges.js';
import { ActionButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Card, Details, Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { Time } from '../ui/time.js';
import { toast } from '../ui/toast.js';
import texts from './texts.json' with { type: 'json' };

type Target = Schema['NotificationTarget'];
type Delivery = Schema['NotificationDelivery'];

const typeLabels: Record<Delivery['type'], Words> = texts.typeLabels;
const tones = { waiting: 'info', failing: 'danger', delivered: 'success' } as const;

const columns: Column<Delivery>[] = [
  { head: texts.notification, cell: ({ type }) => t(typeLabels[type] ?? type) },
  { head: texts.target, cell: (delivery) => delivery.target },
  { head: words.time, look: 'tight', cell: ({ createdAt }) => <Time at={createdAt} /> },
  {
    head: words.state,
    look: 'tight',
    cell: ({ state }) => <Badge tone={tones[state]}>{t(texts.stateLabels[state])}</Badge>,
  },
  { head: texts.attempts, look: 'number', cell: ({ attempts }) => attempts },
  {
    head: texts.nextAttempt,
    look: 'tight',
    cell: ({ nextAttemptAt }) => nextAttemptAt && <Time at={nextAttemptAt} />,
  },
  { head: texts.lastError, cell: ({ lastError }) => lastError },
];

/** An admin may not follow the log, so what any change concerns is read every few seconds. */
export function NotificationsScreen(): ReactNode {
  const targets = useLiveGet('/notifications/targets', undefined, anyChange);
  return (
    <Page title={t(texts.notifications)}>
      <Current live={targets}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty>{t(texts.thereNoTargets)}</Empty>
          ) : (
            <>
              <div className="columns" style={{ '--column': '26rem' }}>
                {items.map((one) => (
                  <TargetCard key={one.name} target={one} />
                ))}
              </div>
              <Deliveries names={items.map(({ name }) => name)} />
            </>
          )
        }
      </Current>
    </Page>
  );
}

function TargetCard({ target }: { target: Target }): ReactNode {
  const { name, channel, address, types, waiting, failing, lastError } = target;
  const { disabledAt, pausedUntil, oldestWaitingAt, lastDeliveredAt } = target;
  async function retry(): Promise<void> {
    await ask(api.POST('/notifications/targets/{name}/retry', { params: { path: { name } }, body: {} }));
    toast(t(texts.whatWaitsBeingSent));
  }
  async function enable(): Promise<void> {
    await ask(api.POST('/notifications/targets/{name}/enabling', { params: { path: { name } }, body: {} }));
    toast(t(texts.targetEnabled));
  }
  const enabling = <ActionButton action={enable}>{t(texts.enable)}</ActionButton>;
  const retrying = waiting > 0 && <ActionButton action={retry}>{t(texts.retryNow)}</ActionButton>;
  return (
    <Card title={name} actions={disabledAt ? enabling : retrying}>
      {disabledAt && (
        <Notice tone="danger">
          <strong>
            {t(texts.disabledSince)} <Time at={disabledAt} />.
          </strong>{' '}
          {t(texts.answeredWantsNoMore)}
        </Notice>
      )}
      {failing > 0 && !disabledAt && (
        <Notice tone="danger">
          <strong>{t(fill(texts.failing, { failing }))}</strong> {lastError}
        </Notice>
      )}
      <Details
        rows={[
          [channel === 'email' ? 'E-mail' : 'Webhook', address],
          [t(texts.stateLabels.waiting), waiting],
          [t(texts.pausedAtRequestUntil), pausedUntil && <Time at={pausedUntil} />],
          [t(texts.oldestWaiting), oldestWaitingAt && <Time at={oldestWaitingAt} />],
          [t(texts.lastDelivered), lastDeliveredAt && <Time at={lastDeliveredAt} />],
        ]}
      />
      <p className="muted">{types.map((type) => t(typeLabels[type] ?? type)).join(' · ')}</p>
    </Card>
  );
}

function Deliveries({ names }: { names: string[] }): ReactNode {
  const filters = useFilters('target', 'state') as Partial<Pick<Delivery, 'target' | 'state'>>;
  const list = useList('/notifications/deliveries', { query: { ...filters, limit: 50 } }, anyChange);
  const targets = Object.fromEntries(names.map((name) => [name, name]));
  const title = t(texts.deliveriesLastDays);
  return (
    <Card title={title}>
      <Filters problem={list.error}>
        <SelectFilter name="target" label={texts.target} options={targets} />
        <SelectFilter name="state" label={words.state} options={texts.stateLabels} />
      </Filters>
      <ListedTable
        list={list}
        empty={texts.thereAreNone}
        label={title}
        columns={columns}
        keyOf={({ serial }) => serial}
      />
    </Card>
  );
}
