import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import type { CommandMetadata } from '#logbook/command';
import { CompleteObligation, type Completion, completionSchema } from '#logbook/occurrence/complete';
import { type ObligationView, obligationViewSchema } from '#logbook/occurrence/obligation-view';
import { ReopenObligation } from '#logbook/occurrence/reopen-obligation';
import { WaiveObligation, type Waiver, waiverSchema } from '#logbook/occurrence/waive';
import { type Withdrawal, withdrawalSchema } from '#logbook/occurrence/withdraw';
import {
  ListObligations,
  type ObligationFilters,
  obligationFiltersSchema,
} from '#projections/occurrences/list-obligations';
import { type Page, pageSchema } from '#projections/page';
import type { Actor } from '#rulebook/vocabulary/actor';
import { type ObligationCode, obligationCodes } from '#rulebook/vocabulary/obligations';
import { Allow, Caller, Staff } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { Id } from '../../http/path-parts.js';
import { type OccurrenceAnswer, OccurrenceAnswers, occurrenceAnswerSchema } from './occurrence-answers.js';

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
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new CompleteObligation(id, { ...input, code }, metadata));
  }

  @Post('occurrences/:id/obligations/:code/waiver')
  @Allow('depot')
  @Answers(occurrenceAnswerSchema, { summary: 'Waive a driver’s obligation' })
  waive(
    @Id() id: string,
    @Code() code: ObligationCode,
    @Body({ schema: waiverSchema }) input: Waiver,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new WaiveObligation(id, { ...input, code }, metadata));
  }

  @Post('occurrences/:id/obligations/:code/reopening')
  @Staff()
  @Answers(occurrenceAnswerSchema, {
    summary: 'Undo a completion or a waiver',
    description:
      'By whoever may complete the obligation, and by the depot for a waiver. What it held, it holds again.',
  })
  reopen(
    @Id() id: string,
    @Code() code: ObligationCode,
    @Body({ schema: withdrawalSchema }) input: Withdrawal,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new ReopenObligation(id, { ...input, code }, metadata));
  }
}
