import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Asking } from '#logbook/actor';
import { AddFinding, findingInputSchema, type Finding } from '#logbook/occurrence/add-finding';
import { correctionSchema, CorrectOccurrence, type CorrectionInput } from '#logbook/occurrence/correct';
import { FileWrittenReport, reportInputSchema, type ReportInput } from '#logbook/occurrence/file-report';
import { releaseSchema, type Release } from '#logbook/occurrence/release';
import { RestoreEquipment } from '#logbook/occurrence/restore';
import { withdrawalSchema, WithdrawOccurrence, type Withdrawal } from '#logbook/occurrence/withdraw';
import { Allow, Staff } from '../access/access.js';
import { Asked } from '../access/asked.js';
import { Answers } from '../http/answers.js';
import { Id } from '../http/path-parts.js';
import { OccurrenceAnswers, occurrenceAnswerSchema, type OccurrenceAnswer } from './occurrence-answers.js';

@ApiTags('Occurrences')
@Controller('occurrences/:id')
export class FollowUpController {
  constructor(private readonly answers: OccurrenceAnswers) {}

  @Post('written-report')
  @Allow('driver', 'dispatcher', 'depot')
  @Answers(occurrenceAnswerSchema, {
    summary: 'File the written report',
    description: 'By whoever recorded the occurrence, once.',
  })
  fileReport(
    @Id() id: string,
    @Body({ schema: reportInputSchema }) input: ReportInput,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new FileWrittenReport(id, input, asking));
  }

  @Post('corrections')
  @Staff()
  @Answers(occurrenceAnswerSchema, {
    summary: 'Correct an occurrence',
    description:
      'The original stays readable. A change that loosens needs the role that may lift the limits.',
  })
  correct(
    @Id() id: string,
    @Body({ schema: correctionSchema }) input: CorrectionInput,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new CorrectOccurrence(id, input, asking));
  }

  @Post('withdrawal')
  @Staff()
  @Answers(occurrenceAnswerSchema, { summary: 'Withdraw an occurrence that was recorded in error' })
  withdraw(
    @Id() id: string,
    @Body({ schema: withdrawalSchema }) input: Withdrawal,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new WithdrawOccurrence(id, input, asking));
  }

  @Post('restoration')
  @Allow('driver', 'depot')
  @Answers(occurrenceAnswerSchema, { summary: 'Switch isolated equipment back on' })
  restore(
    @Id() id: string,
    @Body({ schema: releaseSchema }) input: Release,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new RestoreEquipment(id, input, asking));
  }

  @Post('findings')
  @Allow('investigator')
  @Answers(occurrenceAnswerSchema, { summary: 'Add a finding' })
  addFinding(
    @Id() id: string,
    @Body({ schema: findingInputSchema }) input: Finding,
    @Asked() asking: Asking,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new AddFinding(id, input, asking));
  }
}
