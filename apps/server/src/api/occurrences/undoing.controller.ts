import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { CommandMetadata } from '#logbook/command';
import { ReassessOccurrence } from '#logbook/occurrence/reassess';
import { ReopenOccurrence } from '#logbook/occurrence/reopen';
import { type Withdrawal, withdrawalSchema } from '#logbook/occurrence/withdraw';
import {
  type LimitsWithdrawal,
  limitsWithdrawalSchema,
  WithdrawLimits,
} from '#logbook/occurrence/withdraw-limits';
import { Allow } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { Id } from '../../http/path-parts.js';
import { type OccurrenceAnswer, OccurrenceAnswers, occurrenceAnswerSchema } from './occurrence-answers.js';

@ApiTags('Undoing mistakes')
@Controller('occurrences/:id')
export class UndoingController {
  constructor(private readonly answers: OccurrenceAnswers) {}

  @Post('reopening')
  @Allow('depot')
  @Answers(occurrenceAnswerSchema, {
    summary: 'Undo a deferral, repair, restoration or release',
    description: 'The limits bind again, and the repair is owed anew.',
  })
  reopen(
    @Id() id: string,
    @Body({ schema: withdrawalSchema }) input: Withdrawal,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new ReopenOccurrence(id, input, metadata));
  }

  @Post('limits/withdrawal')
  @Allow('depot')
  @Answers(occurrenceAnswerSchema, { summary: 'Take back limits that the depot set' })
  withdrawLimits(
    @Id() id: string,
    @Body({ schema: limitsWithdrawalSchema }) input: LimitsWithdrawal,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new WithdrawLimits(id, input, metadata));
  }

  @Post('reassessment')
  @Allow('dispatcher', 'depot', 'investigator')
  @Answers(occurrenceAnswerSchema, {
    summary: 'Assess an occurrence under today’s rules, settings and register',
    description: 'By the role that may loosen it.',
  })
  reassess(
    @Id() id: string,
    @Body({ schema: withdrawalSchema }) input: Withdrawal,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new ReassessOccurrence(id, input, metadata));
  }
}
