import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { ownOccurrence } from '#rulebook/permissions';
import { forbidden } from '#rulebook/refusal';
import type { CommandMetadata } from '../command.js';
import { revisionField } from '../logbook.js';
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import { factors, type Occurrence } from './occurrence.js';

export const findingInputSchema = z.strictObject({
  text: text(),
  factor: z.enum(factors).optional(),
  ...revisionField,
});
export type Finding = z.output<typeof findingInputSchema>;

export function addFinding(
  { recordedBy }: Occurrence,
  { text, factor }: Finding,
  { actor }: CommandMetadata,
): Decided {
  if (actor.id === recordedBy) throw forbidden(ownOccurrence);
  return { type: 'FindingAdded', data: { text, factor: factor ?? null } };
}

export class AddFinding extends OccurrenceCommand<Finding> {}
export const AddFindingHandler = handlerOf(AddFinding, addFinding);
