import { z } from 'zod';
import { optionalText } from '#rulebook/input/text';
import type { CommandMetadata } from '../command.js';
import { revisionField } from '../logbook.js';
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkNoneOpen, checkUnreleased, closed } from './preconditions.js';
import { binds, releaseBlockers } from './state.js';

export const releaseSchema = z.strictObject({ note: optionalText().optional(), ...revisionField });
export type Release = z.output<typeof releaseSchema>;

export function release(occurrence: Occurrence, { note }: Release, { now }: CommandMetadata): Decided {
  checkUnreleased(occurrence);
  // A repaired fault that limited nothing has closed by itself, and the depot still signs it off.
  if (!binds(occurrence) && !occurrence.repair) throw closed;
  checkNoneOpen(occurrence, releaseBlockers(occurrence), now);
  return { type: 'VehicleReleased', data: { note: note ?? null } };
}

export class ReleaseVehicle extends OccurrenceCommand<Release> {}
export const ReleaseVehicleHandler = handlerOf(ReleaseVehicle, release);
