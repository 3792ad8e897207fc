import { Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { kinds, type Kind } from '#rulebook/assessment';
import { titleOf } from '#rulebook/describe';
import { periodStart, validUntil } from '#rulebook/input/time';
import { kindLabels } from '#rulebook/labels';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import { wordingSchema, type Wording } from '#rulebook/wording';
import { FreshReads } from '../fresh-reads.js';
import { afterField, anyOf, limitField, pageOf, type Page } from '../page.js';
import { groupings, statisticsSql, type Grouping } from './statistics-sql.js';

export const statisticsFiltersSchema = z.strictObject({
  by: z.enum(groupings).default('kind'),
  kind: anyOf(kinds).optional(),
  from: periodStart.optional(),
  to: validUntil.optional(),
  limit: limitField.default(1000),
  after: afterField((cursor) => /^\d{1,9}$/.test(cursor)),
});
export type StatisticsFilters = z.output<typeof statisticsFiltersSchema>;

export const statisticSchema = z
  .object({
    key: z.string().nullable().describe('Null for the vehicles that have no series, or no depot.'),
    label: wordingSchema,
    count: z.int().describe('Occurrences in the period, without the withdrawn ones.'),
    medianHoursToRelease: z.number().nullable().describe('Of those that have been released.'),
    hoursUnfit: z.number().describe('Vehicle hours within the period, whenever the occurrence began.'),
  })
  .meta({ id: 'Statistic' });
export type Statistic = z.infer<typeof statisticSchema>;

/** Months in their order, anything else with the most occurrences first. */
export class GetStatistics extends Query<Page<Statistic>> {
  constructor(readonly filters: StatisticsFilters) {
    super();
  }
}

type Row = Omit<Statistic, 'label'> & { kinds: Kind[] };

@QueryHandler(GetStatistics)
export class GetStatisticsHandler {
  constructor(private readonly reads: FreshReads) {}

  async execute({ filters }: GetStatistics): Promise<Page<Statistic>> {
    const { by, kind = kinds, from = '-infinity', to = 'infinity', limit, after = '0' } = filters;
    const rows = await this.reads.read((db) =>
      db.query<Row[]>(`${statisticsSql(by)} OFFSET $5 LIMIT $6`, [
        kind,
        from,
        to,
        new Date().toISOString(),
        after,
        limit + 1,
      ]),
    );
    const items = rows.map(({ kinds, key, ...figures }) => ({
      key,
      label: labelOf(by, key, kinds),
      ...figures,
    }));
    return pageOf(items, limit, () => String(Number(after) + limit));
  }
}

function labelOf(by: Grouping, key: string | null, kindsCounted: Kind[]): Wording {
  if (key === null) return { hu: 'Nincs megadva', en: 'Not given' };
  if (by === 'kind') return kindLabels[key as Kind];
  if (by === 'type') {
    const titles = kindsCounted.map((kind) => titleOf(kind, { type: key }));
    return { hu: titles.map(({ hu }) => hu).join(' / '), en: titles.map(({ en }) => en).join(' / ') };
  }
  const name = by === 'vehicle' ? formatVehicleNumber(key) : key;
  return { hu: by === 'month' ? `${key.replace('-', '. ')}.` : name, en: name };
}
