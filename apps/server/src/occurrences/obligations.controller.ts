import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import type { Actor, Asking } from '#logbook/actor';
import { CompleteObligation, completionSchema, type Completion } from '#logbook/occurrence/complete';
import { obligationViewSchema, type ObligationView } from '#logbook/occurrence/obligation';
import { WaiveObligation, waiverSchema, type Waiver } from '#logbook/occurrence/waive';
import {
  ListObligations,
  obligationFiltersSchema,
  type ObligationFilters,
} from '#projections/occurrences/list-obligations';
import type { Page } from '#projections/page';
import { obligationCodes, type ObligationCode } from '#rulebook/obligations';
import { Allow, Caller, Staff } from '../access/access.js';
import { Asked } from '../access/asked.js';
import { Answers } from '../http/answers.js';
import { pageSchema } from '../http/paging.js';
import { Id } from '../http/path-parts.js';
import { OccurrenceAnswers, occurrenceAnswerSchema, type OccurrenceAnswer } from './occurrence-answers.js';

const Code = (): ParameterDecorator => Param('code', { schema: z.enum(obligationCodes) });

@ApiTags('Obligations')
@Controller()
export class ObligationsController {
  constructor(
    private readonly queries: QueryBus,
    private readonly answers: OccurrenceAnswers,
  ) {}

  @Get('obligations')
  @Staff()
  @Answers(pageSchema(obligationViewSchema), {
    summary: 'List obligations, those of the newest occurrence first',
  })
  list(
    @Query({ schema: obligationFiltersSchema }) filters: ObligationFilters,
    @Caller() reader: Actor,
  ): Promise<Page<ObligationView>> {
    return this.queries.execute(new ListObligations(filters, reader));
  }

  @Post('occurrences/:id/obligations/:code/completion')
  @Staff()
  @Answers(occurrenceAnswerSchema, {
    summary: 'Complete an obligation',
    description: 'By its owner. `written-report`, `repair` and `restore-equipment` have routes of their own.',
  })
  complete(
    @Id() id: string,
    @Code() code: ObligationCode,
    @Body({ schema: completionSchema }) input: Completion,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new CompleteObligation(id, { ...input, code }, asking));
  }

  @Post('occurrences/:id/obligations/:code/waiver')
  @Allow('depot')
  @Answers(occurrenceAnswerSchema, { summary: 'Waive a driver’s obligation' })
  waive(
    @Id() id: string,
    @Code() code: ObligationCode,
    @Body({ schema: waiverSchema }) input: Waiver,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new WaiveObligation(id, { ...input, code }, asking));
  }
}
