import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import type { Asking } from '../actor.js';
import { revisionField } from '../logbook.js';
import { Refused } from '../refusal.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkBinds, checkFireInvestigated } from './preconditions.js';
import { openObligation } from './standing.js';

export const repairSchema = z.strictObject({ work: text(), ...revisionField });
export type Repair = z.output<typeof repairSchema>;

/** The limits last until the release, which is a second act (Regulation (EU) 2019/779). */
export function repair(occurrence: Occurrence, { work }: Repair, { now }: Asking): Decided {
  if (!openObligation(occurrence, 'repair')) {
    checkBinds(occurrence);
    if (occurrence.repair) {
      throw new Refused(409, 'already-repaired', {
        hu: 'A javítást már rögzítették; az üzembe adás következik.',
        en: 'The repair is already recorded; the release comes next.',
      });
    }
  }
  checkFireInvestigated(occurrence, now);
  return { type: 'DefectRepaired', data: { work } };
}

export class RepairDefect extends OccurrenceCommand<Repair> {}

@CommandHandler(RepairDefect)
export class RepairDefectHandler extends OccurrenceHandler<Repair> {
  protected decide = repair;
}
