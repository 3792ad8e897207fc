import texts from './texts.json' with { type: 'json' };
import { type Actor, hasRole } from './vocabulary/actor.js';
import { type Kind, kinds } from './vocabulary/assessment.js';
import { ownerLabels } from './vocabulary/labels.js';
import { type Duty, isTrainDuty, type Owner } from './vocabulary/obligations.js';
import { fill, type Wording } from './wording.js';

// The server enforces these. The screens call them too, so as not to offer what it would refuse.

interface Recorded {
  kind: Kind;
  recordedBy: string;
}

export function recordableKinds(actor: Actor): readonly Kind[] {
  if (hasRole(actor, 'driver', 'depot')) return kinds;
  if (hasRole(actor, 'dispatcher')) return ['hot-box-alarm', 'lineside-fault', 'incident'];
  return hasRole(actor, 'detector') ? ['hot-box-alarm'] : [];
}

/** The written report's text, the findings and the attachments all follow this. */
export const mayReadReport = (actor: Actor, { recordedBy }: Pick<Recorded, 'recordedBy'>): boolean =>
  actor.id === recordedBy || hasRole(actor, 'depot', 'investigator');

export const ownOccurrence: Wording = texts.ownOccurrence;

/** Why this person may not complete the obligation; null if they may. */
export function whyNotTheirs(
  actor: Actor,
  duty: Pick<Duty, 'owner' | 'due'>,
  recordedBy: string,
): Wording | null {
  const { owner } = duty;
  if (owner === 'driver') {
    if (actor.id === recordedBy || (isTrainDuty(duty) && hasRole(actor, 'driver'))) return null;
    return texts.thisObligationOwedWhoever;
  }
  if (!hasRole(actor, owner)) {
    return fill(texts.obligationNeedsRole, { role: roleNamed(owner) });
  }
  return owner === 'investigator' && actor.id === recordedBy ? ownOccurrence : null;
}

export const isDispatchers = (kind: Kind): boolean => kind === 'hot-box-alarm' || kind === 'lineside-fault';

export const mayCorrect = (actor: Actor, entry: Recorded): boolean =>
  mayReadReport(actor, entry) || (hasRole(actor, 'dispatcher') && isDispatchers(entry.kind));

/** In English a role goes by its name in the API. */
export const roleNamed = (role: Owner): Wording => ({ ...ownerLabels[role], en: role });

/** Why this person may not undo a tick or a waiver; null if they may. The depot waives, so it can take that back. */
export function whyNotReopen(
  actor: Actor,
  duty: Pick<Duty, 'owner' | 'due'> & { state: string },
  recordedBy: string,
): Wording | null {
  return duty.state === 'waived' && hasRole(actor, 'depot') ? null : whyNotTheirs(actor, duty, recordedBy);
}

/** The role that may loosen the occurrence, voiding these obligations. */
export function looseningRole({ kind }: Pick<Recorded, 'kind'>, voided: Pick<Duty, 'owner'>[]): Owner {
  if (kind === 'fire' || kind === 'incident' || voided.some(({ owner }) => owner === 'investigator'))
    return 'investigator';
  return isDispatchers(kind) ? 'dispatcher' : 'depot';
}

/** Why this person may not do that; null if they may. */
export function whyNotLoosen(actor: Actor, entry: Recorded, voided: Pick<Duty, 'owner'>[]): Wording | null {
  const needed = looseningRole(entry, voided);
  if (!hasRole(actor, needed)) return fill(texts.looseningNeedsRole, { role: roleNamed(needed) });
  return needed === 'investigator' && actor.id === entry.recordedBy ? ownOccurrence : null;
}
