import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { forbidden } from '#rulebook/refusal';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import { revisionField } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import { theOpenOne } from './complete.js';
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';

export const waiverSchema = z.strictObject({ reason: text(), ...revisionField });
export type Waiver = z.output<typeof waiverSchema>;
type Input = Waiver & { code: ObligationCode };

export function waive(occurrence: Occurrence, { code, reason }: Input): Decided {
  if (theOpenOne(occurrence, code).owner === 'driver')
    return { type: 'ObligationWaived', data: { code, reason } };
  throw forbidden(texts.onlyDriversObligationCan);
}

export class WaiveObligation extends OccurrenceCommand<Input> {}
export const WaiveObligationHandler = handlerOf(WaiveObligation, waive);
