import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { kinds } from '#rulebook/vocabulary/assessment';
import { fill } from '#rulebook/wording';
import type { Subject } from '../desk/command-dialog.js';
import { OccurrenceLink, TrainLink, VehicleLink } from '../desk/links.js';
import { Current, ListedTable, LiveBadge } from '../desk/live/current.js';
import { anyChange, loadPages, pagesOf, useLive } from '../desk/live/use-live.js';
import { Acts } from '../desk/occurrence/act-dialog.js';
import { FurtherFindings } from '../desk/occurrence/alarm-acts.js';
import { AlarmOrders, levelOf } from '../desk/occurrence/alarm.js';
import { Checklist } from '../desk/occurrence/checklist.js';
import { factRows } from '../desk/occurrence/entry-card.js';
import { entryColumnsWith, owedColumn } from '../desk/occurrence/entry-columns.js';
import { loadOccurrence, type Occurrence, useOccurrences } from '../desk/occurrence/occurrence.js';
import { words } from '../desk/words.js';
import { t } from '../state/language.js';
import { LinkButton } from '../ui/button.js';
import { Card, Details, Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { Time } from '../ui/time.js';
import texts from './texts.json' with { type: 'json' };

const levels = ['none', 'yellow', 'orange', 'red'];

/** An alarm on which nothing is owed still holds its train until the unfit vehicle is detached. */
async function holdingAlarms(): Promise<string[]> {
  const { items } = await loadPages(pagesOf('/trains', { query: { verdict: 'stop', limit: 1000 } }));
  const holds = items.flatMap(({ causes }) => causes).filter(({ binds }) => binds === 'alarm');
  return [...new Set(holds.flatMap(({ occurrenceId }) => occurrenceId ?? []))];
}

/** The hottest first, then the newest. No tick changes the order, so no card moves under the hand. */
async function loadAlarms(): Promise<Occurrence[]> {
  const query = { kind: 'hot-box-alarm', owedBy: 'dispatcher' };
  const [{ items }, holding] = await Promise.all([
    loadPages(pagesOf('/occurrences', { query })),
    holdingAlarms(),
  ]);
  const others = holding.filter((id) => !items.some((owing) => owing.id === id));
  return [...items, ...(await Promise.all(others.map(loadOccurrence)))].sort(
    (a, b) =>
      levels.indexOf(levelOf(b)) - levels.indexOf(levelOf(a)) || b.occurredAt.localeCompare(a.occurredAt),
  );
}

export function AlarmsScreen(): ReactNode {
  // The tab's title holds the count, and is read while another tab is in front.
  const live = useLive('alarms', { load: loadAlarms, concerns: anyChange, inBackground: true });
  const count = live.data?.length;
  const counted = live.stale ? ' (?)' : count ? ` (${count})` : '';
  const actions = (
    <>
      <LinkButton href="/dispatch/occurrences/new">{t(texts.anotherEntry)}</LinkButton>
      <LinkButton tone="primary" href="/dispatch/occurrences/new?kind=hot-box-alarm">
        <Plus /> {t(texts.recordAnAlarm)}
      </LinkButton>
    </>
  );
  const subjectOf = (data: Occurrence): Subject<Occurrence> => ({
    data,
    refresh: async () =>
      (await live.refresh())?.find(({ id }) => id === data.id) ??
      loadOccurrence(data.id).catch(() => undefined),
  });
  return (
    <Page title={t(texts.alarms) + counted} subtitle={<LiveBadge live={live} />} actions={actions}>
      <p className="visually-hidden" role="status">
        {count ? t(fill(texts.openAlarms, { count })) : ''}
      </p>
      <Acts>
        <Current live={live}>
          {(alarms) =>
            alarms.length > 0
              ? alarms.map((alarm) => <Alarm key={alarm.id} subject={subjectOf(alarm)} />)
              : !live.stale && <Empty>{t(texts.noAlarmOpen)}</Empty>
          }
        </Current>
      </Acts>
      <OtherWork />
    </Page>
  );
}

function Alarm({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const { data: alarm } = subject;
  const { id, train, reference, vehicle, occurredAt, description } = alarm;
  return (
    <Card
      title={
        train ? <TrainLink train={train}>{t(fill(texts.trainNumbered, { train }))}</TrainLink> : alarm.title
      }
      actions={<OccurrenceLink id={id}>{reference}</OccurrenceLink>}
    >
      <div className="columns" style={{ '--column': '26rem', columnGap: '2rem' }}>
        <div className="stack">
          <AlarmOrders occurrence={alarm} />
          <FurtherFindings subject={subject} />
          <Details
            rows={[
              [t(words.time), <Time at={occurredAt} />],
              [t(words.vehicle), vehicle && <VehicleLink number={vehicle} />],
              ...factRows(alarm),
            ]}
          />
          <p className="typed">{description}</p>
        </div>
        <Checklist subject={subject} />
      </div>
    </Card>
  );
}

const columns = entryColumnsWith(owedColumn('dispatcher'));

function OtherWork(): ReactNode {
  const list = useOccurrences({
    owedBy: 'dispatcher',
    kind: kinds.filter((kind) => kind !== 'hot-box-alarm').join(),
  });
  const title = t(texts.alsoOwedTrafficControl);
  return (
    <Card title={title}>
      <ListedTable list={list} empty={texts.nothingElseOwed} label={title} columns={columns} />
    </Card>
  );
}
