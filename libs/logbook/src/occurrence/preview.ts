import { Query, QueryHandler } from '@nestjs/cqrs';
import type { Assessment } from '#rulebook/assessment';
import type { OccurrenceInput } from '#rulebook/occurrence-input';
import type { Asking } from '../actor.js';
import { RecordOccurrenceHandler } from './record.js';

/** The assessment that recording this would give. */
export class PreviewAssessment extends Query<Assessment> {
  constructor(
    readonly input: OccurrenceInput,
    readonly asking: Asking,
  ) {
    super();
  }
}

@QueryHandler(PreviewAssessment)
export class PreviewAssessmentHandler {
  constructor(private readonly recording: RecordOccurrenceHandler) {}

  async execute({ input, asking }: PreviewAssessment): Promise<Assessment> {
    return (await this.recording.decide({ id: '', ...input }, asking)).data.assessment;
  }
}
