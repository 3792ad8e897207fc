import type { ReactNode } from 'react';
import { budapestDay } from '#rulebook/input/time';
import { kindLabels } from '#rulebook/labels';
import { shortNumber } from '#rulebook/vehicle-number';
import { useGet, type Answer, type Params } from '../../api/use-get.js';
import { t, type Words } from '../../shell/language.js';
import { Card, Page } from '../../ui/page.js';
import { Empty, Loaded } from '../../ui/states.js';
import { Filters, PeriodFilter, searchOf, SelectFilter, useFilters } from '../filters.js';
import { onDesk } from '../links.js';
import { words } from '../words.js';
import { BarChart, MonthChart, type Bar } from './charts.js';

type Item = Answer<'/statistics'>['items'][number];
type Asked = NonNullable<NonNullable<Params<'/statistics'>>['query']>;
type By = NonNullable<Asked['by']>;
type Measure = 'count' | 'hoursUnfit' | 'medianHoursToRelease';

const month = { hu: 'Hónap', en: 'Month' };
const measures: Record<Measure, Words> = {
  count: words.entries,
  hoursUnfit: { hu: 'Szolgálatképtelen (óra)', en: 'Hours unfit' },
  medianHoursToRelease: { hu: 'Medián (óra)', en: 'Median hours' },
};

const charts: [title: Words, by: By, head: Words, measure: Measure][] = [
  [{ hu: 'Hibák havonta', en: 'Defects by month' }, 'month', month, 'count'],
  [{ hu: 'Kiesett idő havonta (óra)', en: 'Hours out of service by month' }, 'month', month, 'hoursUnfit'],
  [{ hu: 'Hibák sorozatonként', en: 'Defects by series' }, 'series', words.series, 'count'],
  [
    { hu: 'Kiesett idő járművenként', en: 'Time out of service by vehicle' },
    'vehicle',
    words.vehicle,
    'hoursUnfit',
  ],
  [{ hu: 'Mirel-hibakódok', en: 'Mirel error codes' }, 'mirel-code', { hu: 'Kód', en: 'Code' }, 'count'],
  [{ hu: 'Idő az üzembe adásig', en: 'Time to release' }, 'series', words.series, 'medianHoursToRelease'],
  [{ hu: 'Hibák típusonként', en: 'Defects by type' }, 'type', { hu: 'Típus', en: 'Type' }, 'count'],
  [{ hu: 'Hibák honállomásonként', en: 'Defects by depot' }, 'depot', words.depot, 'count'],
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
    <Page
      title={t(words.statistics)}
      subtitle={!chosen.from && t({ hu: 'Tizenkét hónap adatai', en: 'Over twelve months' })}
    >
      <Filters problem={error}>
        <SelectFilter
          name="kind"
          label={{ hu: 'Fajta', en: 'Kind' }}
          none={{ hu: 'Minden járműhiba', en: 'All faults of vehicles' }}
          options={kindLabels}
        />
        <PeriodFilter />
      </Filters>
      <div className="columns" style={{ '--column': '30rem', alignItems: 'stretch' }}>
        {charts.map(([title, by, head, measure], index) => (
          <Chart key={index} title={t(title)} head={t(head)} asked={{ ...asked, by }} measure={measure} />
        ))}
      </div>
    </Page>
  );
}

/** Charts of the same grouping share one request. */
const shared = { dedupingInterval: 2000 };

function Chart({
  title,
  head,
  asked,
  measure,
}: {
  title: string;
  head: string;
  asked: Asked;
  measure: Measure;
}): ReactNode {
  const query = useGet('/statistics', { query: asked }, shared);
  const heads: [string, string] = [head, t(measures[measure])];
  return (
    <Card title={title}>
      <Loaded query={query}>
        {({ items }) => {
          const counted = items.filter((item) => item[measure]);
          if (counted.length === 0)
            return <Empty>{t({ hu: 'Ebben az időszakban nincs adat.', en: 'None in this period.' })}</Empty>;
          if (asked.by === 'month')
            return <MonthChart title={title} heads={heads} bars={everyMonth(items, measure, asked)} />;
          const bars = counted.map((item) => barOf(item, measure, asked)).sort((a, b) => b.value - a.value);
          const rest = bars.length - mostBars;
          return (
            <>
              <BarChart title={title} heads={heads} bars={bars.slice(0, mostBars)} />
              {rest > 0 && (
                <p className="muted">
                  {t({ hu: `és még ${rest} kisebb érték`, en: `and ${rest} more, none larger` })}
                </p>
              )}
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
