import { Controller, Get, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { type Page, pageSchema } from '#projections/page';
import {
  GetStatistics,
  type Statistic,
  statisticSchema,
  type StatisticsFilters,
  statisticsFiltersSchema,
} from '#projections/statistics/get-statistics';
import { Allow } from '../../http/access.js';
import { Answers } from '../../http/answers.js';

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
