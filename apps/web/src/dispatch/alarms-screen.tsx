import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { kinds } from '#rulebook/assessment';
import { api, ask } from '../api/client.js';
import type { Subject } from '../desk/command-dialog.js';
import { OccurrenceLink, VehicleLink } from '../desk/links.js';
import { Current, Listed, LiveBadge } from '../desk/live/current.js';
import { anyChange, loadPages, useLive } from '../desk/live/use-live.js';
import { Acts } from '../desk/occurrence/act-dialog.js';
import { AlarmOrders, levelOf } from '../desk/occurrence/alarm.js';
import { Checklist } from '../desk/occurrence/checklist.js';
import { factRows } from '../desk/occurrence/entry-card.js';
import { EntryTable } from '../desk/occurrence/entry-table.js';
import { loadOccurrence, useOccurrences, type Occurrence } from '../desk/occurrence/occurrence.js';
import { owedColumn } from '../desk/occurrence/owed-column.js';
import { words } from '../desk/words.js';
import { t } from '../shell/language.js';
import { LinkButton } from '../ui/button.js';
import { Card, Details, Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { Time } from '../ui/time.js';

const levels = ['none', 'yellow', 'orange', 'red'];

/** The hottest first, then the newest. No tick changes the order, so no card moves under the hand. */
async function loadAlarms(): Promise<Occurrence[]> {
  const query = { kind: 'hot-box-alarm', owedBy: 'dispatcher' };
  const { items } = await loadPages((after) =>
    ask(api.GET('/occurrences', { params: { query: { ...query, after } } })),
  );
  return items.sort((a, b) => levels.indexOf(levelOf(b)) - levels.indexOf(levelOf(a)));
}

export function AlarmsScreen(): ReactNode {
  // The tab's title holds the count, and is read while another tab is in front.
  const live = useLive('alarms', { load: loadAlarms, concerns: anyChange, inBackground: true });
  const count = live.data?.length;
  const counted = live.stale ? ' (?)' : count ? ` (${count})` : '';
  const actions = (
    <>
      <LinkButton href="/dispatch/occurrences/new">
        {t({ hu: 'Más bejegyzés', en: 'Another entry' })}
      </LinkButton>
      <LinkButton tone="primary" href="/dispatch/occurrences/new?kind=hot-box-alarm">
        <Plus /> {t({ hu: 'Riasztás rögzítése', en: 'Record an alarm' })}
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
    <Page
      title={t({ hu: 'Riasztások', en: 'Alarms' }) + counted}
      subtitle={<LiveBadge live={live} />}
      actions={actions}
    >
      <p className="visually-hidden" role="status">
        {count ? t({ hu: `Nyitott riasztás: ${count}`, en: `Open alarms: ${count}` }) : ''}
      </p>
      <Acts>
        <Current live={live}>
          {(alarms) =>
            alarms.length > 0
              ? alarms.map((alarm) => <Alarm key={alarm.id} subject={subjectOf(alarm)} />)
              : !live.stale && <Empty>{t({ hu: 'Nincs nyitott riasztás.', en: 'No alarm is open.' })}</Empty>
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
      title={t({ hu: `${train} sz. vonat`, en: `Train ${train}` })}
      actions={<OccurrenceLink id={id}>{reference}</OccurrenceLink>}
    >
      <div className="columns" style={{ '--column': '26rem', columnGap: '2rem' }}>
        <div className="stack">
          <AlarmOrders occurrence={alarm} />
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

function OtherWork(): ReactNode {
  const list = useOccurrences({
    owedBy: 'dispatcher',
    kind: kinds.filter((kind) => kind !== 'hot-box-alarm').join(),
  });
  const title = t({ hu: 'A forgalomirányítás egyéb teendői', en: 'Also owed by traffic control' });
  return (
    <Card title={title}>
      <Listed list={list} empty={t({ hu: 'Nincs egyéb teendő.', en: 'Nothing else is owed.' })}>
        {(entries) => <EntryTable label={title} entries={entries} last={[owedColumn('dispatcher')]} />}
      </Listed>
    </Card>
  );
}
