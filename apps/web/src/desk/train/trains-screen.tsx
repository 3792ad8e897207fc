import { type ReactNode, useState } from 'react';
import { trainKey } from '#rulebook/input/train-number';
import { hasRole } from '#rulebook/vocabulary/actor';
import { useAccount } from '../../api/session.js';
import { t } from '../../state/language.js';
import { Page } from '../../ui/page.js';
import { Empty } from '../../ui/states.js';
import { Counts, useChosen } from '../counts.js';
import { Filters, TextFilter, useFilters } from '../filters.js';
import { Current, LiveBadge } from '../live/current.js';
import { anyTrainChange, loadPages, pagesOf, useLive } from '../live/use-live.js';
import { Table } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { EndRun } from './end-run.js';
import { endRunColumn, type Train, trainColumns } from './train-columns.js';
import { knownVerdict, verdictLook, verdictsWorstFirst } from './verdict.js';

/** All of them, so that filtering needs no request. One that moves between pages is listed once. */
async function loadTrains(): Promise<Train[]> {
  const { items } = await loadPages(pagesOf('/trains', { query: { limit: 1000 } }));
  return items.filter((train, at) => items.findIndex(({ run }) => run === train.run) === at);
}

export function TrainsScreen(): ReactNode {
  const live = useLive('trains', { load: loadTrains, concerns: anyTrainChange });
  const [ending, setEnding] = useState<Train>();
  return (
    <Page title={t(words.trains)} subtitle={<LiveBadge live={live} />}>
      <Current live={live}>
        {(trains) =>
          trains.length > 0 ? (
            <Trains trains={trains} stale={live.stale} onEnd={setEnding} />
          ) : (
            !live.stale && <Empty>{t(texts.noTrains)}</Empty>
          )
        }
      </Current>
      {ending?.train && (
        <EndRun
          train={ending.train}
          clearance={ending}
          refresh={live.refresh}
          onClose={() => setEnding(undefined)}
        />
      )}
    </Page>
  );
}

interface Props {
  trains: Train[];
  stale: boolean;
  onEnd: (train: Train) => void;
}

function Trains({ trains, stale, onEnd }: Props): ReactNode {
  const dispatches = hasRole(useAccount(), 'dispatcher');
  const wanted = trainKey(useFilters('q').q ?? '');
  const chosen = useChosen('verdict');
  const found = trains.filter(({ train, over }) => (wanted ? trainKey(train ?? '').includes(wanted) : !over));
  const rows = found.filter(({ verdict }) => chosen.length === 0 || chosen.includes(knownVerdict(verdict)));
  const counts = verdictsWorstFirst.map((value) => ({
    value,
    count: found.filter(({ verdict }) => knownVerdict(verdict) === value).length,
    ...verdictLook(value, stale),
  }));
  return (
    <>
      <Counts name="verdict" label={texts.filterByVerdict} counts={counts} />
      <Filters>
        <TextFilter name="q" type="search" label={texts.trainNumber} placeholder="IC 862" />
      </Filters>
      {rows.length > 0 ? (
        <Table
          label={words.trains}
          columns={[...trainColumns(stale), ...(dispatches ? [endRunColumn(onEnd)] : [])]}
          rows={rows}
          keyOf={({ run }) => run}
        />
      ) : (
        <Empty>{t(words.nothingFound)}</Empty>
      )}
    </>
  );
}
