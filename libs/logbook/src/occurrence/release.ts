import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { optionalText } from '#rulebook/input/text';
import type { Asking } from '../actor.js';
import { revisionField } from '../logbook.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkNoneOpen, checkUnreleased, closed } from './preconditions.js';
import { binds, releaseBlockers } from './standing.js';

export const releaseSchema = z.strictObject({ note: optionalText().optional(), ...revisionField });
export type Release = z.output<typeof releaseSchema>;

export function release(occurrence: Occurrence, { note }: Release, { now }: Asking): Decided {
  checkUnreleased(occurrence);
  // A repaired fault that limited nothing has closed by itself, and the depot still signs it off.
  if (!binds(occurrence) && !occurrence.repair) throw closed;
  checkNoneOpen(occurrence, releaseBlockers(occurrence), now);
  return { type: 'VehicleReleased', data: { note: note ?? null } };
}

export class ReleaseVehicle extends OccurrenceCommand<Release> {}

@CommandHandler(ReleaseVehicle)
export class ReleaseVehicleHandler extends OccurrenceHandler<Release> {
  protected decide = release;
}
