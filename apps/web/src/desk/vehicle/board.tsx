import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { fitnesses, type Fitness } from '#rulebook/limits';
import { useAccount } from '../../session/session.js';
import { t } from '../../shell/language.js';
import { lookOf } from '../../ui/badges.js';
import { Button } from '../../ui/button.js';
import { Page } from '../../ui/page.js';
import { Empty } from '../../ui/states.js';
import { ExportButtons } from '../export-buttons.js';
import { Filters, SelectFilter, setFilters, TextFilter, useFilters } from '../filters.js';
import { Current, LiveBadge } from '../live/current.js';
import { useLive } from '../live/use-live.js';
import { holds } from '../roles.js';
import { Table } from '../table.js';
import { numberText, words } from '../words.js';
import { boardColumns } from './board-columns.js';
import './board.css';
import { fleet, matching, type Vehicle } from './fleet.js';
import { wasFit } from './last-known.js';
import { AddVehicle } from './register-dialogs.js';

const rowsAtOnce = 100;
const useBoardFilters = (): Partial<Record<'q' | 'fitness' | 'depot' | 'series' | 'retired', string>> =>
  useFilters('q', 'fitness', 'depot', 'series', 'retired');

export function Board(): ReactNode {
  const live = useLive('fleet', fleet);
  const [adding, setAdding] = useState(false);
  const actions = (
    <>
      <ExportButtons what="vehicles" filters={useBoardFilters()} />
      {holds(useAccount(), 'depot') && (
        <Button tone="primary" onClick={() => setAdding(true)}>
          <Plus /> {t({ hu: 'Új jármű', en: 'Add a vehicle' })}
        </Button>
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
            <Empty>
              {t({
                hu: 'Még nincs jármű a nyilvántartásban. A telephely egyenként veheti fel őket, vagy táblázatból importálhatja.',
                en: 'The register is empty. The depot adds vehicles one by one, or imports them from a spreadsheet.',
              })}
            </Empty>
          )
        }
      </Current>
      {adding && <AddVehicle onClose={() => setAdding(false)} />}
    </Page>
  );
}

function Fleet({ vehicles, stale }: { vehicles: Vehicle[]; stale: boolean }): ReactNode {
  const filters = useBoardFilters();
  const chosen = filters.fitness?.split(',') ?? [];
  const found = matching(vehicles, filters);
  const rows = chosen.length > 0 ? found.filter(({ limits }) => chosen.includes(limits.fitness)) : found;
  const valuesOf = (name: 'depot' | 'series'): Record<string, string> => {
    const values = [...new Set(vehicles.flatMap((vehicle) => vehicle[name] ?? []))];
    return Object.fromEntries(values.sort((a, b) => a.localeCompare(b, 'hu')).map((one) => [one, one]));
  };
  function toggle(fitness: Fitness): void {
    const next = chosen.includes(fitness) ? chosen.filter((one) => one !== fitness) : [...chosen, fitness];
    setFilters({ fitness: next.join(',') });
  }
  return (
    <>
      <div
        className="counts"
        role="group"
        aria-label={t({ hu: 'Szűrés állapotra', en: 'Filter by fitness' })}
      >
        {[...fitnesses].reverse().map((fitness) => {
          const { tone, Icon, label } = stale && fitness === 'fit' ? wasFit() : lookOf(fitness);
          return (
            <button
              key={fitness}
              type="button"
              className={`count tone-${tone}`}
              aria-pressed={chosen.includes(fitness)}
              onClick={() => toggle(fitness)}
            >
              <strong>{numberText(found.filter(({ limits }) => limits.fitness === fitness).length)}</strong>{' '}
              <span>
                <Icon /> {label}
              </span>
            </button>
          );
        })}
      </div>
      <Filters>
        <TextFilter name="q" type="search" label={words.search} placeholder="431 001, V43 1001" />
        <SelectFilter name="depot" label={words.depot} options={valuesOf('depot')} />
        <SelectFilter name="series" label={words.series} options={valuesOf('series')} />
        <SelectFilter
          name="retired"
          label={{ hu: 'Állomány', en: 'Register' }}
          none={{ hu: 'Állományban', en: 'In the fleet' }}
          options={{ true: { hu: 'Kivont', en: 'Retired' }, any: { hu: 'Mind', en: 'All' } }}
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
          <Button onClick={() => setMost(most + rowsAtOnce)}>
            {t({ hu: 'Továbbiak', en: 'Show more' })}
          </Button>
        )}
        <p className="muted">
          {t({
            hu: `${shown} / ${all} jármű, elöl a legrosszabb állapotúak`,
            en: `${shown} of ${all}, worst first`,
          })}
        </p>
      </div>
    </>
  );
}
