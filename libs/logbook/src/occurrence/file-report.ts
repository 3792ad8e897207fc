import { CommandHandler } from '@nestjs/cqrs';
import type { z } from 'zod';
import { describeFacts, titleOf } from '#rulebook/describe';
import { instant } from '#rulebook/input/time';
import { forbidden, Refusal } from '#rulebook/refusal';
import { completeReport, writtenReportInputSchema } from '#rulebook/written-report';
import type { CommandMetadata } from '../command.js';
import { Logbook, revisionField } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import { Assessor } from './assessor.js';
import { type Decided, OccurrenceCommand, OccurrenceHandler } from './occurrence-command.js';
import { entryOf, type Occurrence } from './occurrence.js';
import { checkDoneSince, checkNotWithdrawn } from './preconditions.js';

export const reportInputSchema = writtenReportInputSchema.safeExtend({
  occurredAt: instant.optional().describe('When it was signed, if it is sent later.'),
  ...revisionField,
});
export type ReportInput = z.output<typeof reportInputSchema>;

export function fileReport(
  occurrence: Occurrence,
  { expectedRevision, occurredAt, ...typed }: ReportInput,
  { actor, now }: CommandMetadata,
  operatorName: string,
): Decided {
  const { kind, facts, description, location, assessment, obligations, attachments } = occurrence;
  if (actor.id !== occurrence.recordedBy) {
    throw forbidden(texts.writtenReportFiledWhoever);
  }
  checkNotWithdrawn(occurrence);
  if (occurrence.report) {
    throw new Refusal(409, 'already-filed', texts.reportFiledAndCannot);
  }
  if (occurredAt) checkDoneSince(occurrence, occurredAt, now);
  return {
    type: 'WrittenReportFiled',
    occurredAt,
    data: {
      signerName: actor.name,
      operatorName,
      items: completeReport({ kind, facts, description, location: location ?? undefined }, typed),
      title: titleOf(kind, facts),
      entry: entryOf(occurrence),
      describedFacts: describeFacts(kind, facts),
      assessment,
      obligations,
      attachments,
    },
  };
}

export class FileWrittenReport extends OccurrenceCommand<ReportInput> {}

@CommandHandler(FileWrittenReport)
export class FileWrittenReportHandler extends OccurrenceHandler<ReportInput> {
  constructor(
    logbook: Logbook,
    private readonly assessor: Assessor,
  ) {
    super(logbook);
  }

  protected decide = (occurrence: Occurrence, input: ReportInput, metadata: CommandMetadata): Decided =>
    fileReport(occurrence, input, metadata, this.assessor.settings.operatorName);
}
