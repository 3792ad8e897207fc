import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ListedTable, LiveBadge } from '../desk/live/current.js';
import { anyChange, type LiveList, useList } from '../desk/live/use-live.js';
import { Acts, useOpenAct } from '../desk/occurrence/act-dialog.js';
import { depotOffers } from '../desk/occurrence/actions.js';
import { entryColumnsWith, owedColumn } from '../desk/occurrence/entry-columns.js';
import { obligationColumns } from '../desk/occurrence/obligations-screen.js';
import { loadOccurrence, type Occurrence, useOccurrences } from '../desk/occurrence/occurrence.js';
import type { Column } from '../desk/table.js';
import { words } from '../desk/words.js';
import { t, type Words } from '../state/language.js';
import { Button } from '../ui/button.js';
import { Card, Page } from '../ui/page.js';
import { Time } from '../ui/time.js';
import texts from './texts.json' with { type: 'json' };

const deferredUntil: Column<Occurrence> = {
  head: texts.until,
  look: 'tight',
  cell: ({ deferral }) => deferral && <Time at={deferral.until} />,
};

export function WorkQueue(): ReactNode {
  const repaired = useOccurrences({ state: 'repaired' });
  const owed = useOccurrences({ owedBy: 'depot', state: 'open,closed' });
  const deferred = useOccurrences({ state: 'deferred' });
  const owedByUs = owedColumn('depot');
  return (
    <Page title={t(texts.workQueue)} subtitle={<LiveBadge live={owed} />}>
      <Overdue />
      <Acts>
        <Queue title={texts.awaitingRelease} list={repaired} column={owedByUs} />
        <Queue title={texts.toDo} list={owed} column={owedByUs} />
        <Queue title={texts.deferredRepairs} list={deferred} column={deferredUntil} />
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
  const columns = entryColumnsWith(column, nextStep);
  return (
    <Card title={t(title)}>
      <ListedTable list={list} empty={texts.nothingHere} label={title} columns={columns} />
    </Card>
  );
}

function Overdue(): ReactNode {
  const list = useList('/obligations', { query: { state: 'overdue', limit: 5 } }, anyChange);
  const title = t(texts.overdue);
  return (
    <Card title={title} actions={<Link href="/depot/obligations?state=overdue">{t(texts.seeAll)}</Link>}>
      <ListedTable list={list} empty={texts.nothingIsOverdue} label={title} columns={obligationColumns} />
    </Card>
  );
}
