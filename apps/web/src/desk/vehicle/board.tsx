import { type ReactNode, useState } from 'react';
import { hasRole } from '#rulebook/vocabulary/actor';
import { fitnesses } from '#rulebook/vocabulary/limits';
import { fill } from '#rulebook/wording';
import { useAccount } from '../../api/session.js';
import { t } from '../../state/language.js';
import { lookOf } from '../../ui/badges.js';
import { AddButton, Button } from '../../ui/button.js';
import { Page } from '../../ui/page.js';
import { Empty } from '../../ui/states.js';
import { Counts, useChosen } from '../counts.js';
import { ExportButtons } from '../export-buttons.js';
import { Filters, SelectFilter, TextFilter, useFilters } from '../filters.js';
import { Current, LiveBadge } from '../live/current.js';
import { useLive } from '../live/use-live.js';
import { Table } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { numberText, words } from '../words.js';
import { boardColumns } from './board-columns.js';
import { fleet, matching, type Vehicle } from './fleet.js';
import { wasFit } from './last-known.js';
import { AddVehicle } from './register-dialogs.js';

const rowsAtOnce = 100;
const filterNames = ['q', 'fitness', 'depot', 'series', 'retired'] as const;

export function Board(): ReactNode {
  const live = useLive('fleet', fleet);
  const [adding, setAdding] = useState(false);
  const actions = (
    <>
      <ExportButtons what="vehicles" filters={useFilters(...filterNames)} />
      {hasRole(useAccount(), 'depot') && (
        <AddButton onClick={() => setAdding(true)}>{t(texts.addingVehicle.title)}</AddButton>
      )}
    </>
  );
  return (
    <Page title={t(words.fleet)} subtitle={<LiveBadge live={live} />} actions={actions}>
      <Current live={live}>
        {(vehicles) =>
          vehicles.length > 0 ? (
            <Fleet vehicles={vehicles} stale={live.stale} />
          ) : (
            <Empty>{t(texts.registerEmpty)}</Empty>
          )
        }
      </Current>
      {adding && <AddVehicle onClose={() => setAdding(false)} />}
    </Page>
  );
}

function Fleet({ vehicles, stale }: { vehicles: Vehicle[]; stale: boolean }): ReactNode {
  const filters = useFilters(...filterNames);
  const chosen = useChosen('fitness');
  const found = matching(vehicles, filters);
  const rows = chosen.length > 0 ? found.filter(({ limits }) => chosen.includes(limits.fitness)) : found;
  const valuesOf = (name: 'depot' | 'series'): Record<string, string> => {
    const values = [...new Set(vehicles.flatMap((vehicle) => vehicle[name] ?? []))];
    return Object.fromEntries(values.sort((a, b) => a.localeCompare(b, 'hu')).map((one) => [one, one]));
  };
  const counts = [...fitnesses].reverse().map((value) => ({
    value,
    count: found.filter(({ limits }) => limits.fitness === value).length,
    ...(stale && value === 'fit' ? wasFit() : lookOf(value)),
  }));
  return (
    <>
      <Counts name="fitness" label={texts.filterByFitness} counts={counts} />
      <Filters>
        <TextFilter name="q" type="search" label={words.search} placeholder="431 001, V43 1001" />
        <SelectFilter name="depot" label={words.depot} options={valuesOf('depot')} />
        <SelectFilter name="series" label={words.series} options={valuesOf('series')} />
        <SelectFilter
          name="retired"
          label={texts.register}
          none={texts.inTheFleet}
          options={{ true: texts.retiredOnly, any: texts.all }}
        />
      </Filters>
      <Rows key={JSON.stringify(filters)} rows={rows} stale={stale} />
    </>
  );
}

function Rows({ rows, stale }: { rows: Vehicle[]; stale: boolean }): ReactNode {
  const [most, setMost] = useState(rowsAtOnce);
  if (rows.length === 0) return <Empty>{t(words.nothingFound)}</Empty>;
  const [shown, all] = [numberText(Math.min(most, rows.length)), numberText(rows.length)];
  return (
    <>
      <Table
        label={t(words.fleet)}
        columns={boardColumns(stale)}
        rows={rows.slice(0, most)}
        keyOf={({ number }) => number}
      />
      <div className="row">
        {rows.length > most && (
          <Button onClick={() => setMost(most + rowsAtOnce)}>{t(texts.showMore)}</Button>
        )}
        <p className="muted">{t(fill(texts.shownAllWorstFirst, { shown, all }))}</p>
      </div>
    </>
  );
}
