import { QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { titleOf } from '#rulebook/describe';
import { periodStart, validUntil } from '#rulebook/input/time';
import { wordingSchema } from '#rulebook/input/wording-schema';
import { type Kind, kinds } from '#rulebook/vocabulary/assessment';
import { kindLabels } from '#rulebook/vocabulary/labels';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { joined, type Wording } from '#rulebook/wording';
import { FreshReads, QueryFor } from '../fresh-reads.js';
import { afterField, anyOf, limitField, type Page, pageOf } from '../page.js';
import texts from '../texts.json' with { type: 'json' };
import { type Grouping, groupings, statisticsSql } from './statistics-sql.js';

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
export class GetStatistics extends QueryFor<StatisticsFilters, Page<Statistic>> {}

type Row = Omit<Statistic, 'label'> & { kinds: Kind[] };

@QueryHandler(GetStatistics)
export class GetStatisticsHandler {
  constructor(private readonly reads: FreshReads) {}

  async execute({ wanted: filters }: GetStatistics): Promise<Page<Statistic>> {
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
  if (key === null) return texts.notGiven;
  if (by === 'kind') return kindLabels[key as Kind];
  if (by === 'type')
    return joined(
      kindsCounted.map((kind) => titleOf(kind, { type: key })),
      ' / ',
    );
  const name = by === 'vehicle' ? formatVehicleNumber(key) : key;
  return { hu: by === 'month' ? `${key.replace('-', '. ')}.` : name, en: name };
}
