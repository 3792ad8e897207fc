import type { Kind } from '#rulebook/assessment';
import { ownerLabels } from '#rulebook/labels';
import type { Duty } from '#rulebook/obligations';
import type { Wording } from '#rulebook/wording';
import { hasRole, type Actor } from '../actor.js';
import { Refused } from '../refusal.js';
import type { Occurrence } from './occurrence.js';

export const forbidden = (detail: Wording): Refused => new Refused(403, 'forbidden', detail);

export function checkMayRecord(actor: Actor, kind: Kind): void {
  if (hasRole(actor, 'driver', 'depot')) return;
  if (hasRole(actor, 'dispatcher', 'detector') && kind === 'hot-box-alarm') return;
  if (hasRole(actor, 'dispatcher') && (kind === 'lineside-fault' || kind === 'incident')) return;
  throw forbidden({
    hu: `Az Ön szerepköre ilyen fajtájú bejegyzést (kind: ${kind}) nem rögzíthet.`,
    en: `Your role may not record an entry of the kind ${kind}.`,
  });
}

/** The written report's text, the findings and the attachments all follow this. */
export const mayReadReport = (actor: Actor, { recordedBy }: Pick<Occurrence, 'recordedBy'>): boolean =>
  actor.id === recordedBy || hasRole(actor, 'depot', 'investigator');

export function checkMayReadReport(actor: Actor, occurrence: Pick<Occurrence, 'recordedBy'>): void {
  if (mayReadReport(actor, occurrence)) return;
  throw forbidden({
    hu: 'A jelentéshez és a mellékletekhez csak a bejegyző, a járműfenntartó és a vizsgáló fér hozzá.',
    en: 'The report and the attachments are open only to the recorder, the depot and investigators.',
  });
}

export const ownOccurrence: Wording = {
  hu: 'Saját bejegyzését senki sem vizsgálhatja.',
  en: 'Nobody investigates an occurrence that they recorded.',
};

/** Why this person may not complete the obligation; null if they may. */
export function whyNotTheirs(actor: Actor, { owner }: Duty, recordedBy: string): Wording | null {
  if (owner === 'driver') {
    if (actor.id === recordedBy) return null;
    return {
      hu: 'Ez a teendő azé, aki a bejegyzést rögzítette.',
      en: 'This obligation is owed by whoever recorded the occurrence.',
    };
  }
  if (!hasRole(actor, owner)) {
    return {
      hu: `Ezt a teendőt csak ez a szerepkör teljesítheti: ${ownerLabels[owner].hu}.`,
      en: `Only this role may complete this obligation: ${owner}.`,
    };
  }
  return owner === 'investigator' && actor.id === recordedBy ? ownOccurrence : null;
}

const isDispatchers = (kind: Kind): boolean => kind === 'hot-box-alarm' || kind === 'lineside-fault';

export function checkMayCorrect(actor: Actor, { recordedBy, kind }: Occurrence): void {
  if (actor.id === recordedBy || hasRole(actor, 'depot', 'investigator')) return;
  if (hasRole(actor, 'dispatcher') && isDispatchers(kind)) return;
  throw forbidden({
    hu: 'Bejegyzést a rögzítője, a járműfenntartó vagy a vizsgáló helyesbíthet és vonhat vissza.',
    en: 'An entry is corrected or withdrawn by its recorder, the depot or an investigator.',
  });
}

/** Why this person may not loosen the occurrence, voiding these obligations; null if they may. */
export function whyNotLoosen(actor: Actor, { kind, recordedBy }: Occurrence, voided: Duty[]): Wording | null {
  const investigated =
    kind === 'fire' || kind === 'incident' || voided.some(({ owner }) => owner === 'investigator');
  const needed = investigated ? 'investigator' : isDispatchers(kind) ? 'dispatcher' : 'depot';
  if (hasRole(actor, needed)) return investigated && actor.id === recordedBy ? ownOccurrence : null;
  return {
    hu: `Ez enyhítené a korlátozásokat vagy megszüntetne egy teendőt; ehhez ez a szerepkör kell: ${ownerLabels[needed].hu}.`,
    en: `This would relax a limit or void an obligation, which needs the role ${needed}.`,
  };
}
