import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Actor, Asking } from '#logbook/actor';
import { PreviewAssessment } from '#logbook/occurrence/preview';
import { RecordOccurrence } from '#logbook/occurrence/record';
import { GetOccurrence } from '#projections/occurrences/get-occurrence';
import {
  ListOccurrences,
  occurrenceFiltersSchema,
  type OccurrenceFilters,
} from '#projections/occurrences/list-occurrences';
import type { Page } from '#projections/page';
import { assessmentSchema, type Assessment } from '#rulebook/assessment';
import { occurrenceInputSchema, type OccurrenceInput } from '#rulebook/occurrence-input';
import { Allow, Caller, Staff } from '../access/access.js';
import { Asked } from '../access/asked.js';
import { Answers, Creates, created } from '../http/answers.js';
import { pageSchema } from '../http/paging.js';
import { Id } from '../http/path-parts.js';
import { OccurrenceAnswers, occurrenceAnswerSchema, type OccurrenceAnswer } from './occurrence-answers.js';

@ApiTags('Occurrences')
@Controller()
export class OccurrencesController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly answers: OccurrenceAnswers,
  ) {}

  @Post('occurrences')
  @Allow('driver', 'dispatcher', 'depot', 'detector')
  @Creates(occurrenceAnswerSchema, {
    summary: 'Record an occurrence',
    description: 'Choose its `id`, so that sending it again cannot record it twice.',
  })
  async record(
    @Body({ schema: occurrenceInputSchema }) input: OccurrenceInput,
    @Asked() asking: Asking,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<OccurrenceAnswer> {
    const outcome = await this.commands.execute(new RecordOccurrence(input, asking));
    return this.answers.ofOutcome(created(reply, outcome), asking);
  }

  @Post('assessments')
  @Staff()
  @Answers(assessmentSchema, { summary: 'Assess an occurrence without recording it' })
  assess(
    @Body({ schema: occurrenceInputSchema }) input: OccurrenceInput,
    @Asked() asking: Asking,
  ): Promise<Assessment> {
    return this.queries.execute(new PreviewAssessment(input, asking));
  }

  @Get('occurrences')
  @Staff()
  @Answers(pageSchema(occurrenceAnswerSchema), { summary: 'List and search occurrences, newest first' })
  async list(
    @Query({ schema: occurrenceFiltersSchema }) filters: OccurrenceFilters,
    @Caller() reader: Actor,
  ): Promise<Page<OccurrenceAnswer>> {
    return this.answers.page(await this.queries.execute(new ListOccurrences(filters, reader)), reader);
  }

  @Get('occurrences/:id')
  @Staff()
  @Answers(occurrenceAnswerSchema, { summary: 'Read an occurrence' })
  async get(@Id() id: string, @Caller() reader: Actor): Promise<OccurrenceAnswer> {
    return (await this.answers.of([await this.queries.execute(new GetOccurrence(id))], reader))[0]!;
  }
}
