import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { CommandMetadata } from '#logbook/command';
import { PreviewAssessment, RecordOccurrence } from '#logbook/occurrence/record';
import { GetOccurrence } from '#projections/occurrences/get-occurrence';
import {
  ListOccurrences,
  type OccurrenceFilters,
  occurrenceFiltersSchema,
} from '#projections/occurrences/list-occurrences';
import { type Page, pageSchema } from '#projections/page';
import type { Actor } from '#rulebook/vocabulary/actor';
import { type Assessment, assessmentSchema } from '#rulebook/vocabulary/assessment';
import { type OccurrenceInput, occurrenceInputSchema } from '#rulebook/vocabulary/occurrence-input';
import { Allow, Caller, Staff } from '../../http/access.js';
import { Answers, created, Creates } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { Id } from '../../http/path-parts.js';
import { type OccurrenceAnswer, OccurrenceAnswers, occurrenceAnswerSchema } from './occurrence-answers.js';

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
    @Metadata() metadata: CommandMetadata,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<OccurrenceAnswer> {
    const outcome = await this.commands.execute(new RecordOccurrence(input, metadata));
    return this.answers.ofOutcome(created(reply, outcome), metadata);
  }

  @Post('assessments')
  @Staff()
  @Answers(assessmentSchema, { summary: 'Assess an occurrence without recording it' })
  assess(
    @Body({ schema: occurrenceInputSchema }) input: OccurrenceInput,
    @Metadata() metadata: CommandMetadata,
  ): Promise<Assessment> {
    return this.queries.execute(new PreviewAssessment(input, metadata));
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
