import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { validUntil } from '#rulebook/input/time';
import { Refusal } from '#rulebook/refusal';
import type { CommandMetadata } from '../command.js';
import { Logbook, revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import texts from '../texts.json' with { type: 'json' };
import { type Decided, OccurrenceCommand, OccurrenceHandler } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkBinds, checkFireInvestigated, checkStillAhead } from './preconditions.js';

export const movePermitInputSchema = z.strictObject({
  to: text(200),
  maxSpeedKmh: z.int().min(1).max(400),
  until: validUntil,
  reason: text(),
  ...revisionField,
});
export type MovePermit = z.output<typeof movePermitInputSchema>;

/** One move. The limits stay as they are, and the permit shows beside them. */
export function permitMove(occurrence: Occurrence, input: MovePermit, { now }: CommandMetadata): Decided {
  const { expectedRevision, ...data } = input;
  checkBinds(occurrence);
  checkFireInvestigated(occurrence, now);
  checkStillAhead('until', data.until, now);
  return { type: 'MovePermitted', data };
}

export class PermitMove extends OccurrenceCommand<MovePermit> {}

@CommandHandler(PermitMove)
export class PermitMoveHandler extends OccurrenceHandler<MovePermit> {
  constructor(
    logbook: Logbook,
    private readonly lookups: Lookups,
  ) {
    super(logbook);
  }

  protected decide = async (
    occurrence: Occurrence,
    input: MovePermit,
    metadata: CommandMetadata,
  ): Promise<Decided> => {
    const permitted = permitMove(occurrence, input, metadata);
    const status = await this.lookups.status(occurrence.vehicle!, metadata.now);
    const obligations = status.obligations.filter(({ code }) => code === 'fire-investigation');
    if (obligations.length === 0) return permitted;
    const detail = texts.investigationFireOnThis;
    throw new Refusal(409, 'obligations-open', detail, { members: { obligations } });
  };
}
