import type { ReactNode } from 'react';
import { api, ask, type Schema } from '../api/client.js';
import { Filters, SelectFilter, useFilters } from '../desk/filters.js';
import { Current, Listed } from '../desk/live/current.js';
import { anyChange, useList, useLive } from '../desk/live/use-live.js';
import { Table, type Column } from '../desk/table.js';
import { words } from '../desk/words.js';
import { t, type Words } from '../shell/language.js';
import { Badge } from '../ui/badges.js';
import { ActionButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Card, Details, Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { Time } from '../ui/time.js';
import { toast } from '../ui/toast.js';

type Target = Schema['NotificationTarget'];
type Delivery = Schema['NotificationDelivery'];

const typeLabels: Record<Delivery['type'], Words> = {
  'vehicle.fitness_changed': { hu: 'Jármű állapotának változása', en: 'A change in fitness' },
  'fire.recorded': { hu: 'Tűzeset', en: 'Fire' },
  'hot_box_alarm.recorded': { hu: 'Hőnfutásjelző riasztása', en: 'Hot-box alarm' },
  'obligation.overdue': { hu: 'Késésben lévő teendő', en: 'An overdue obligation' },
  'log.loss_noticed': { hu: 'Adatvesztés', en: 'A loss of entries' },
  'log.loss_accepted': { hu: 'Adatvesztés lezárása', en: 'A loss is accepted' },
};
const stateLabels = {
  waiting: { hu: 'Várakozik', en: 'Waiting' },
  failing: { hu: 'Sikertelen', en: 'Failing' },
  delivered: { hu: 'Kézbesítve', en: 'Delivered' },
};
const tones = { waiting: 'info', failing: 'danger', delivered: 'success' } as const;
const target = { hu: 'Címzett', en: 'Target' };

const columns: Column<Delivery>[] = [
  { head: { hu: 'Értesítés', en: 'Notification' }, cell: ({ type }) => t(typeLabels[type] ?? type) },
  { head: target, cell: (delivery) => delivery.target },
  { head: words.time, look: 'tight', cell: ({ createdAt }) => <Time at={createdAt} /> },
  {
    head: words.state,
    look: 'tight',
    cell: ({ state }) => <Badge tone={tones[state]}>{t(stateLabels[state])}</Badge>,
  },
  { head: { hu: 'Kísérlet', en: 'Attempts' }, look: 'number', cell: ({ attempts }) => attempts },
  {
    head: { hu: 'Következő kísérlet', en: 'Next attempt' },
    look: 'tight',
    cell: ({ nextAttemptAt }) => nextAttemptAt && <Time at={nextAttemptAt} />,
  },
  { head: { hu: 'Utolsó hiba', en: 'Last error' }, cell: ({ lastError }) => lastError },
];

/** An admin may not follow the log, so what any change concerns is read every few seconds. */
export function NotificationsScreen(): ReactNode {
  const targets = useLive('targets', {
    load: () => ask(api.GET('/notifications/targets')),
    concerns: anyChange,
  });
  return (
    <Page title={t({ hu: 'Értesítések', en: 'Notifications' })}>
      <Current live={targets}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty>
              {t({
                hu: 'Nincs címzett. Webhookot és e-mail-címet a beállításfájlban lehet megadni.',
                en: 'There are no targets. Webhooks and e-mail addresses are named in the settings file.',
              })}
            </Empty>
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
  const { name, channel, address, types, waiting, failing, oldestWaitingAt, lastDeliveredAt, lastError } =
    target;
  async function retry(): Promise<void> {
    await ask(api.POST('/notifications/targets/{name}/retry', { params: { path: { name } }, body: {} }));
    toast(t({ hu: 'A várakozó értesítéseket most újra elküldjük.', en: 'What waits is being sent again.' }));
  }
  async function enable(): Promise<void> {
    await ask(api.POST('/notifications/targets/{name}/enabling', { params: { path: { name } }, body: {} }));
    toast(
      t({
        hu: 'A címzett újra kap értesítést, a várakozókkal kezdve.',
        en: 'The target is enabled. What has waited goes first.',
      }),
    );
  }
  const { disabledAt, pausedUntil } = target;
  return (
    <Card
      title={name}
      actions={
        disabledAt ? (
          <ActionButton action={enable}>{t({ hu: 'Engedélyezés', en: 'Enable' })}</ActionButton>
        ) : (
          waiting > 0 && (
            <ActionButton action={retry}>{t({ hu: 'Újraküldés most', en: 'Retry now' })}</ActionButton>
          )
        )
      }
    >
      {disabledAt && (
        <Notice tone="danger">
          <strong>
            {t({ hu: 'Letiltva:', en: 'Disabled since' })} <Time at={disabledAt} />.
          </strong>{' '}
          {t({
            hu: 'A címzett azt felelte, hogy nem kér többet (410). Az értesítések megmaradnak, amíg újra nem engedélyezi.',
            en: 'It answered that it wants no more (410). Its notifications are kept until you enable it.',
          })}
        </Notice>
      )}
      {failing > 0 && !disabledAt && (
        <Notice tone="danger">
          <strong>{t({ hu: `Sikertelen kézbesítés: ${failing}.`, en: `Failing: ${failing}.` })}</strong>{' '}
          {lastError}
        </Notice>
      )}
      <Details
        rows={[
          [channel === 'email' ? 'E-mail' : 'Webhook', address],
          [t(stateLabels.waiting), waiting],
          [
            t({ hu: 'Kérésére szünetel eddig', en: 'Paused at its request until' }),
            pausedUntil && <Time at={pausedUntil} />,
          ],
          [
            t({ hu: 'A legrégebbi várakozó', en: 'Oldest waiting' }),
            oldestWaitingAt && <Time at={oldestWaitingAt} />,
          ],
          [
            t({ hu: 'Utolsó kézbesítés', en: 'Last delivered' }),
            lastDeliveredAt && <Time at={lastDeliveredAt} />,
          ],
        ]}
      />
      <p className="muted">{types.map((type) => t(typeLabels[type] ?? type)).join(' · ')}</p>
    </Card>
  );
}

function Deliveries({ names }: { names: string[] }): ReactNode {
  const filters = useFilters('target', 'state') as Partial<Pick<Delivery, 'target' | 'state'>>;
  const list = useList(
    ['deliveries', filters],
    (after) =>
      ask(api.GET('/notifications/deliveries', { params: { query: { ...filters, limit: 50, after } } })),
    anyChange,
  );
  const title = t({ hu: 'Az elmúlt 30 nap kézbesítései', en: 'Deliveries of the last 30 days' });
  return (
    <Card title={title}>
      <Filters problem={list.error}>
        <SelectFilter
          name="target"
          label={target}
          options={Object.fromEntries(names.map((name) => [name, name]))}
        />
        <SelectFilter name="state" label={words.state} options={stateLabels} />
      </Filters>
      <Listed list={list} empty={t({ hu: 'Nincs ilyen kézbesítés.', en: 'There are none.' })}>
        {(rows) => <Table label={title} columns={columns} rows={rows} keyOf={({ serial }) => serial} />}
      </Listed>
    </Card>
  );
}
