import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import type { ObligationCode } from '#rulebook/obligations';
import { revisionField } from '../logbook.js';
import { theOpenOne } from './complete.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { forbidden } from './permissions.js';

export const waiverSchema = z.strictObject({ reason: text(), ...revisionField });
export type Waiver = z.output<typeof waiverSchema>;
type Input = Waiver & { code: ObligationCode };

export function waive(occurrence: Occurrence, { code, reason }: Input): Decided {
  if (theOpenOne(occurrence, code).owner === 'driver')
    return { type: 'ObligationWaived', data: { code, reason } };
  throw forbidden({
    hu: 'Csak a mozdonyvezető teendői alól adható felmentés.',
    en: 'Only a driver’s obligation can be waived.',
  });
}

export class WaiveObligation extends OccurrenceCommand<Input> {}

@CommandHandler(WaiveObligation)
export class WaiveObligationHandler extends OccurrenceHandler<Input> {
  protected decide = waive;
}
