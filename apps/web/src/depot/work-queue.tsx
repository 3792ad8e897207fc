import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { api, ask } from '../api/client.js';
import { Listed, LiveBadge } from '../desk/live/current.js';
import { anyChange, useList, type LiveList } from '../desk/live/use-live.js';
import { Acts, useOpenAct } from '../desk/occurrence/act-dialog.js';
import { depotOffers } from '../desk/occurrence/actions.js';
import { EntryTable } from '../desk/occurrence/entry-table.js';
import { ObligationTable } from '../desk/occurrence/obligations-screen.js';
import { loadOccurrence, useOccurrences, type Occurrence } from '../desk/occurrence/occurrence.js';
import { owedColumn } from '../desk/occurrence/owed-column.js';
import type { Column } from '../desk/table.js';
import { words } from '../desk/words.js';
import { t, type Words } from '../shell/language.js';
import { Button } from '../ui/button.js';
import { Card, Page } from '../ui/page.js';
import { Time } from '../ui/time.js';

const deferredUntil: Column<Occurrence> = {
  head: { hu: 'Határidő', en: 'Until' },
  look: 'tight',
  cell: ({ deferral }) => deferral && <Time at={deferral.until} />,
};

export function WorkQueue(): ReactNode {
  const repaired = useOccurrences({ state: 'repaired' });
  const owed = useOccurrences({ owedBy: 'depot', state: 'open,closed' });
  const deferred = useOccurrences({ state: 'deferred' });
  const owedByUs = owedColumn('depot');
  return (
    <Page title={t({ hu: 'Munkalista', en: 'Work queue' })} subtitle={<LiveBadge live={owed} />}>
      <Overdue />
      <Acts>
        <Queue
          title={{ hu: 'Üzembe adásra vár', en: 'Awaiting release' }}
          list={repaired}
          column={owedByUs}
        />
        <Queue title={{ hu: 'Elvégzendő', en: 'To do' }} list={owed} column={owedByUs} />
        <Queue
          title={{ hu: 'Halasztott javítások', en: 'Deferred repairs' }}
          list={deferred}
          column={deferredUntil}
        />
      </Acts>
    </Page>
  );
}

interface QueueProps {
  title: Words;
  list: LiveList<Occurrence>;
  column: Column<Occurrence>;
}

function Queue({ title, list, column }: QueueProps): ReactNode {
  const open = useOpenAct();
  const nextStep: Column<Occurrence> = {
    head: words.actions,
    look: 'actions',
    cell(data) {
      const offer = depotOffers(data).find(({ primary }) => primary);
      if (!offer) return null;
      // The entry may leave this list, so it is read by itself.
      const refresh = (): Promise<Occurrence | undefined> =>
        list.refresh().then(() => loadOccurrence(data.id).catch(() => undefined));
      return (
        <Button onClick={() => open(offer.act, { data, refresh })}>
          {t(offer.label)}
          <span className="visually-hidden">: {data.reference}</span>
        </Button>
      );
    },
  };
  return (
    <Card title={t(title)}>
      <Listed list={list} empty={t({ hu: 'Nincs ilyen bejegyzés.', en: 'Nothing here.' })}>
        {(entries) => <EntryTable label={t(title)} entries={entries} last={[column, nextStep]} />}
      </Listed>
    </Card>
  );
}

function Overdue(): ReactNode {
  const list = useList(
    'overdue',
    (after) => ask(api.GET('/obligations', { params: { query: { state: 'overdue', limit: 5, after } } })),
    anyChange,
  );
  const title = t({ hu: 'Késésben lévő teendők', en: 'Overdue' });
  return (
    <Card
      title={title}
      actions={<Link href="/depot/obligations?state=overdue">{t({ hu: 'Mind', en: 'See all' })}</Link>}
    >
      <Listed list={list} empty={t({ hu: 'Senki sincs késésben.', en: 'Nothing is overdue.' })}>
        {(rows) => <ObligationTable label={title} rows={rows} />}
      </Listed>
    </Card>
  );
}
