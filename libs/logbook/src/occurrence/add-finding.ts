import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import type { Asking } from '../actor.js';
import { revisionField } from '../logbook.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import { factors, type Occurrence } from './occurrence.js';
import { forbidden, ownOccurrence } from './permissions.js';

export const findingInputSchema = z.strictObject({
  text: text(),
  factor: z.enum(factors).optional(),
  ...revisionField,
});
export type Finding = z.output<typeof findingInputSchema>;

export function addFinding(
  { recordedBy }: Occurrence,
  { text, factor }: Finding,
  { actor }: Asking,
): Decided {
  if (actor.id === recordedBy) throw forbidden(ownOccurrence);
  return { type: 'FindingAdded', data: { text, factor: factor ?? null } };
}

export class AddFinding extends OccurrenceCommand<Finding> {}

@CommandHandler(AddFinding)
export class AddFindingHandler extends OccurrenceHandler<Finding> {
  protected decide = addFinding;
}
