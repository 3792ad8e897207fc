import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { CommandMetadata } from '#logbook/command';
import { AddFinding, type Finding, findingInputSchema } from '#logbook/occurrence/add-finding';
import {
  type AlarmFindings,
  alarmFindingsSchema,
  RecordAlarmFindings,
} from '#logbook/occurrence/alarm-findings';
import { type CorrectionInput, correctionSchema, CorrectOccurrence } from '#logbook/occurrence/correct';
import { FileWrittenReport, type ReportInput, reportInputSchema } from '#logbook/occurrence/file-report';
import { type Release, releaseSchema } from '#logbook/occurrence/release';
import { RestoreEquipment } from '#logbook/occurrence/restore';
import { type Withdrawal, withdrawalSchema, WithdrawOccurrence } from '#logbook/occurrence/withdraw';
import { Allow, Staff } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { Id } from '../../http/path-parts.js';
import { type OccurrenceAnswer, OccurrenceAnswers, occurrenceAnswerSchema } from './occurrence-answers.js';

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
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new FileWrittenReport(id, input, metadata));
  }

  @Post('corrections')
  @Staff()
  @Answers(occurrenceAnswerSchema, {
    summary: 'Correct an occurrence',
    description:
      'The original stays readable, and only what these fields decide changes. A change that loosens needs the role that may lift the limits.',
  })
  correct(
    @Id() id: string,
    @Body({ schema: correctionSchema }) input: CorrectionInput,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new CorrectOccurrence(id, input, metadata));
  }

  @Post('withdrawal')
  @Staff()
  @Answers(occurrenceAnswerSchema, {
    summary: 'Withdraw an occurrence that was recorded in error',
    description:
      'Where two roles must agree, the first gets `withdrawalAgreed` and a warning, and the entry stays.',
  })
  withdraw(
    @Id() id: string,
    @Body({ schema: withdrawalSchema }) input: Withdrawal,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new WithdrawOccurrence(id, input, metadata));
  }

  @Post('restoration')
  @Allow('driver', 'depot')
  @Answers(occurrenceAnswerSchema, { summary: 'Switch isolated equipment back on' })
  restore(
    @Id() id: string,
    @Body({ schema: releaseSchema }) input: Release,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new RestoreEquipment(id, input, metadata));
  }

  @Post('alarm-findings')
  @Allow('dispatcher')
  @Answers(occurrenceAnswerSchema, { summary: 'Record the first or further findings on a hot-box alarm' })
  recordAlarmFindings(
    @Id() id: string,
    @Body({ schema: alarmFindingsSchema }) input: AlarmFindings,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new RecordAlarmFindings(id, input, metadata));
  }

  @Post('findings')
  @Allow('investigator')
  @Answers(occurrenceAnswerSchema, { summary: 'Add a finding' })
  addFinding(
    @Id() id: string,
    @Body({ schema: findingInputSchema }) input: Finding,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    return this.answers.after(new AddFinding(id, input, metadata));
  }
}
