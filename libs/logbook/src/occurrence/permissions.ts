import { mayCorrect, mayReadReport, recordableKinds } from '#rulebook/permissions';
import { forbidden } from '#rulebook/refusal';
import { type Actor } from '#rulebook/vocabulary/actor';
import type { Kind } from '#rulebook/vocabulary/assessment';
import { fill } from '#rulebook/wording';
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
