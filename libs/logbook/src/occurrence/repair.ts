import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { Refusal } from '#rulebook/refusal';
import type { Limits } from '#rulebook/vocabulary/limits';
import type { CommandMetadata } from '../command.js';
import { revisionField } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import { limitsAdded } from './loosens-elsewhere.js';
import { type Decided, handlerAsking, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkBinds, checkFireInvestigated } from './preconditions.js';
import { openObligation } from './state.js';

export const repairSchema = z.strictObject({ work: text(), ...revisionField });
export type Repair = z.output<typeof repairSchema>;

/** The limits last until the release, which is a second act (Regulation (EU) 2019/779). */
export function repair(
  occurrence: Occurrence,
  { work }: Repair,
  { now }: CommandMetadata,
  added: Partial<Limits> = {},
): Decided {
  if (!openObligation(occurrence, 'repair')) {
    checkBinds(occurrence);
    if (occurrence.repair) {
      throw new Refusal(409, 'already-repaired', texts.repairAlreadyRecorded);
    }
  }
  checkFireInvestigated(occurrence, now);
  // A second short circuit limits nothing of itself, and would otherwise close with its repair.
  return {
    type: 'DefectRepaired',
    data: added.fitness === 'unfit' ? { work, awaitsRelease: true } : { work },
  };
}

export class RepairDefect extends OccurrenceCommand<Repair> {}
export const RepairDefectHandler = handlerAsking(RepairDefect, limitsAdded, repair);
