import { CommandHandler } from '@nestjs/cqrs';
import type { z } from 'zod';
import { describeFacts, titleOf } from '#rulebook/describe';
import { instant } from '#rulebook/input/time';
import { completeReport, writtenReportInputSchema } from '#rulebook/written-report';
import type { Asking } from '../actor.js';
import { Logbook, revisionField } from '../logbook.js';
import { Refused } from '../refusal.js';
import { Assessor } from './assessor.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import { entryOf, type Occurrence } from './occurrence.js';
import { forbidden } from './permissions.js';
import { checkDoneSince, checkNotWithdrawn } from './preconditions.js';

export const reportInputSchema = writtenReportInputSchema.safeExtend({
  occurredAt: instant.optional().describe('When it was signed, if it is sent later.'),
  ...revisionField,
});
export type ReportInput = z.output<typeof reportInputSchema>;

export function fileReport(
  occurrence: Occurrence,
  { expectedRevision, occurredAt, ...typed }: ReportInput,
  { actor, now }: Asking,
  operatorName: string,
): Decided {
  const { kind, facts, description, location, assessment, obligations, attachments } = occurrence;
  if (actor.id !== occurrence.recordedBy) {
    throw forbidden({
      hu: 'Az írásbeli jelentést az adja le, aki a bejegyzést rögzítette.',
      en: 'The written report is filed by whoever recorded the occurrence.',
    });
  }
  checkNotWithdrawn(occurrence);
  if (occurrence.report) {
    throw new Refused(409, 'already-filed', {
      hu: 'A jelentést már leadták, és nem módosítható. Kiegészítést helyesbítésként vagy mellékletként adhat hozzá.',
      en: 'The report is filed and cannot change. Add to it with a correction or an attachment.',
    });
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

  protected decide = (occurrence: Occurrence, input: ReportInput, asking: Asking): Decided =>
    fileReport(occurrence, input, asking, this.assessor.settings.operatorName);
}
