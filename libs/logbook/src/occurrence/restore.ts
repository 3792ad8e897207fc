import { forbidden, Refusal } from '#rulebook/refusal';
import { hasRole } from '#rulebook/vocabulary/actor';
import type { CommandMetadata } from '../command.js';
import texts from '../texts.json' with { type: 'json' };
import { type Decided, handlerOf, OccurrenceCommand } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { checkBinds, closed } from './preconditions.js';
import { release, type Release } from './release.js';
import { anyDriverLifts } from './state.js';

/** Switches isolated equipment back on, which lifts the isolation's limits but none that the depot set. */
export function restore(occurrence: Occurrence, input: Release, metadata: CommandMetadata): Decided {
  if (occurrence.kind !== 'isolation') {
    throw new Refusal(409, 'not-an-isolation', texts.onlyIsolatedEquipmentRestored);
  }
  if (!anyDriverLifts(occurrence.assessment)) {
    if (hasRole(metadata.actor, 'depot')) return release(occurrence, input, metadata);
    throw forbidden(texts.onlyDepotLiftsIsolation);
  }
  checkBinds(occurrence);
  if (occurrence.restoration) throw closed;
  return { type: 'EquipmentRestored', data: { note: input.note ?? null } };
}

export class RestoreEquipment extends OccurrenceCommand<Release> {}
export const RestoreEquipmentHandler = handlerOf(RestoreEquipment, restore);
