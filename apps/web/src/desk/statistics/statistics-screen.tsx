import type { ReactNode } from 'react';
import { budapestDay } from '#rulebook/input/time';
import { kindLabels } from '#rulebook/vocabulary/labels';
import { shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import type { Answer, Params } from '../../api/client.js';
import { useGet } from '../../api/use-get.js';
import { t, type Words } from '../../state/language.js';
import { Card, Page } from '../../ui/page.js';
import { Empty, Loaded } from '../../ui/states.js';
import { Filters, PeriodFilter, searchOf, SelectFilter, useFilters } from '../filters.js';
import { onDesk } from '../links.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { type Bar, BarChart, MonthChart } from './charts.js';

type Item = Answer<'/statistics'>['items'][number];
type Asked = NonNullable<NonNullable<Params<'/statistics'>>['query']>;
type By = NonNullable<Asked['by']>;
type Measure = 'count' | 'hoursUnfit' | 'medianHoursToRelease';

const measures: Record<Measure, Words> = {
  count: words.entries,
  hoursUnfit: texts.hoursUnfit,
  medianHoursToRelease: texts.medianHours,
};

type ChartKind = [title: Words, by: By, head: Words, measure: Measure];

const charts: ChartKind[] = [
  [texts.defectsByMonth, 'month', texts.month, 'count'],
  [texts.hoursOutServiceMonth, 'month', texts.month, 'hoursUnfit'],
  [texts.defectsBySeries, 'series', words.series, 'count'],
  [texts.timeOutServiceVehicle, 'vehicle', words.vehicle, 'hoursUnfit'],
  [texts.mirelErrorCodes, 'mirel-code', texts.code, 'count'],
  [texts.timeToRelease, 'series', words.series, 'medianHoursToRelease'],
  [texts.defectsByType, 'type', texts.type, 'count'],
  [texts.defectsByDepot, 'depot', words.depot, 'count'],
];

const faults = 'defect,isolation,fire,overhead-fault';
const mostBars = 10;

const monthNumber = (key: string): number => Number(key.slice(0, 4)) * 12 + Number(key.slice(5, 7)) - 1;
const monthKey = (number: number): string =>
  `${Math.floor(number / 12)}-${String((number % 12) + 1).padStart(2, '0')}`;

const thisMonth = (): number => monthNumber(budapestDay(new Date().toISOString()));

export function StatisticsScreen(): ReactNode {
  const chosen = useFilters('kind', 'from', 'to');
  const lastMonth = chosen.to ? monthNumber(chosen.to) : thisMonth();
  const asked = { kind: faults, from: `${monthKey(lastMonth - 11)}-01`, ...chosen };
  const { error } = useGet('/statistics', { query: { ...asked, by: 'month' } }, shared);
  return (
    <Page title={t(words.statistics)} subtitle={!chosen.from && t(texts.overTwelveMonths)}>
      <Filters problem={error}>
        <SelectFilter name="kind" label={texts.kind} none={texts.allFaultsVehicles} options={kindLabels} />
        <PeriodFilter />
      </Filters>
      <div className="columns" style={{ '--column': '30rem', alignItems: 'stretch' }}>
        {charts.map((chart, index) => (
          <Chart key={index} chart={chart} filters={asked} />
        ))}
      </div>
    </Page>
  );
}

/** Charts of the same grouping share one request. */
const shared = { dedupingInterval: 2000 };

function Chart({ chart, filters }: { chart: ChartKind; filters: Asked }): ReactNode {
  const [name, by, head, measure] = chart;
  const title = t(name);
  const asked = { ...filters, by };
  const query = useGet('/statistics', { query: asked }, shared);
  const heads: [string, string] = [t(head), t(measures[measure])];
  return (
    <Card title={title}>
      <Loaded query={query}>
        {({ items }) => {
          const counted = items.filter((item) => item[measure]);
          if (counted.length === 0) return <Empty>{t(texts.noneInThisPeriod)}</Empty>;
          if (asked.by === 'month')
            return <MonthChart title={title} heads={heads} bars={everyMonth(items, measure, asked)} />;
          const bars = counted.map((item) => barOf(item, measure, asked)).sort((a, b) => b.value - a.value);
          const rest = bars.length - mostBars;
          return (
            <>
              <BarChart title={title} heads={heads} bars={bars.slice(0, mostBars)} />
              {rest > 0 && <p className="muted">{t(fill(texts.andSmallerOnes, { rest }))}</p>}
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}

function barOf(item: Item, measure: Measure, { by, from, to }: Asked): Bar {
  const { key, label } = item;
  const value = item[measure] ?? 0;
  if (key && by === 'vehicle') return { value, label: shortNumber(key), href: onDesk(`/vehicles/${key}`) };
  if (key && by === 'mirel-code')
    return { value, label, href: onDesk(`/occurrences${searchOf({ q: key, from, to })}`) };
  return { value, label };
}

/** The answer leaves out a month with nothing in it, and the chart must not. */
function everyMonth(items: Item[], measure: Measure, { from, to }: Asked): Bar[] {
  const values = new Map(items.map((item) => [monthNumber(item.key!), item[measure] ?? 0]));
  const last = Math.min(thisMonth(), to ? monthNumber(to) : Infinity);
  // A period that begins long before the log does would be all gap.
  const first = Math.min(...values.keys(), Math.max(monthNumber(from!), last - 11));
  return Array.from({ length: last - first + 1 }, (_, at) => ({
    label: monthKey(first + at),
    value: values.get(first + at) ?? 0,
  }));
}
