import { Controller, Get, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { Page } from '#projections/page';
import {
  GetStatistics,
  statisticSchema,
  statisticsFiltersSchema,
  type Statistic,
  type StatisticsFilters,
} from '#projections/statistics/get-statistics';
import { Allow } from '../access/access.js';
import { Answers } from '../http/answers.js';
import { pageSchema } from '../http/paging.js';

@ApiTags('Investigation')
@Controller('statistics')
@Allow('depot', 'investigator')
export class StatisticsController {
  constructor(private readonly queries: QueryBus) {}

  @Get()
  @Answers(pageSchema(statisticSchema), {
    summary: 'Count occurrences, the time to release and the hours unfit',
    description:
      'Months go by Budapest time and come in their order; anything else comes most frequent first.',
  })
  list(@Query({ schema: statisticsFiltersSchema }) filters: StatisticsFilters): Promise<Page<Statistic>> {
    return this.queries.execute(new GetStatistics(filters));
  }
}
