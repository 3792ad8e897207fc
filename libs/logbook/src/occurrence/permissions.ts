import {
  isDispatchers,
  mayCorrect,
  mayReadReport,
  ownOccurrence,
  recordableKinds,
  roleNamed,
} from '#rulebook/permissions';
import { forbidden } from '#rulebook/refusal';
import { type Actor, hasRole } from '#rulebook/vocabulary/actor';
import type { Kind } from '#rulebook/vocabulary/assessment';
import type { Duty } from '#rulebook/vocabulary/obligations';
import { fill, type Wording } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import type { Occurrence } from './occurrence.js';

export function checkMayRecord(actor: Actor, kind: Kind): void {
  if (recordableKinds(actor).includes(kind)) return;
  throw forbidden(fill(texts.yourRoleMayNot, { kind }));
}

export function checkMayReadReport(actor: Actor, occurrence: Pick<Occurrence, 'recordedBy'>): void {
  if (mayReadReport(actor, occurrence)) return;
  throw forbidden(texts.reportAndAttachmentsOpen);
}

export function checkMayCorrect(actor: Actor, occurrence: Occurrence): void {
  if (mayCorrect(actor, occurrence)) return;
  throw forbidden(texts.entryCorrectedOrWithdrawn);
}

/** Why this person may not loosen the occurrence, voiding these obligations; null if they may. */
export function whyNotLoosen(actor: Actor, { kind, recordedBy }: Occurrence, voided: Duty[]): Wording | null {
  const investigated =
    kind === 'fire' || kind === 'incident' || voided.some(({ owner }) => owner === 'investigator');
  const needed = investigated ? 'investigator' : isDispatchers(kind) ? 'dispatcher' : 'depot';
  if (hasRole(actor, needed)) return investigated && actor.id === recordedBy ? ownOccurrence : null;
  return fill(texts.looseningNeedsRole, { role: roleNamed(needed) });
}
