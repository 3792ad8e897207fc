import { CommandHandler } from '@nestjs/cqrs';
import { hasRole, type Asking } from '../actor.js';
import { Refused } from '../refusal.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import type { Occurrence } from './occurrence.js';
import { forbidden } from './permissions.js';
import { checkBinds, closed } from './preconditions.js';
import { release, type Release } from './release.js';
import { anyDriverLifts } from './standing.js';

/** Switches isolated equipment back on, which lifts the isolation's limits but none that the depot set. */
export function restore(occurrence: Occurrence, input: Release, asking: Asking): Decided {
  if (occurrence.kind !== 'isolation') {
    throw new Refused(409, 'not-an-isolation', {
      hu: 'Visszakapcsolni csak kiiktatott berendezést lehet; más korlátozást az üzembe adás old fel.',
      en: 'Only isolated equipment is restored; other limits are lifted by a release.',
    });
  }
  if (!anyDriverLifts(occurrence.assessment)) {
    if (hasRole(asking.actor, 'depot')) return release(occurrence, input, asking);
    throw forbidden({
      hu: 'Meghibásodás miatti kiiktatást csak a járműfenntartó szüntethet meg.',
      en: 'Only the depot lifts an isolation after a failure.',
    });
  }
  checkBinds(occurrence);
  if (occurrence.restoration) throw closed;
  return { type: 'EquipmentRestored', data: { note: input.note ?? null } };
}

export class RestoreEquipment extends OccurrenceCommand<Release> {}

@CommandHandler(RestoreEquipment)
export class RestoreEquipmentHandler extends OccurrenceHandler<Release> {
  protected decide = restore;
}
