import { minutesAfter, refuseFuture } from '#rulebook/input/time';
import { obligationLabels } from '#rulebook/labels';
import type { Language } from '#rulebook/wording';
import { invalid, Refused } from '../refusal.js';
import { obligationViews, type Obligation } from './obligation.js';
import type { Occurrence } from './occurrence.js';
import { binds, openObligation } from './standing.js';

/** For what was done with no signal and sent later. The event keeps the time of arrival beside it. */
export function checkDoneSince(occurrence: Occurrence, occurredAt: string, now: string): void {
  refuseFuture('occurredAt', occurredAt, now);
  // The occurrence's own time may be a little ahead of the server's clock.
  if (occurredAt >= occurrence.occurredAt || occurredAt >= minutesAfter(occurrence.recordedAt, -5)) return;
  throw invalid('occurredAt', {
    hu: 'Az időpont nem lehet korábbi magánál az eseménynél.',
    en: 'The time cannot be earlier than the occurrence itself.',
  });
}

export function checkNotWithdrawn({ withdrawal }: Occurrence): void {
  if (!withdrawal) return;
  throw new Refused(409, 'withdrawn', {
    hu: 'Ezt a bejegyzést visszavonták.',
    en: 'This occurrence has been withdrawn.',
  });
}

export const closed = new Refused(409, 'closed', {
  hu: 'Ez a bejegyzés már le van zárva. Új hibát új bejegyzésben rögzítsen.',
  en: 'This occurrence is already closed. Record a new fault as a new occurrence.',
});

/** For the depot's acts on a vehicle. */
export function checkUnreleased(occurrence: Occurrence): void {
  checkNotWithdrawn(occurrence);
  if (occurrence.release) throw closed;
  if (occurrence.vehicle !== null) return;
  throw new Refused(409, 'no-vehicle', {
    hu: 'Ez a bejegyzés nem járműre vonatkozik.',
    en: 'This occurrence concerns no vehicle.',
  });
}

export function checkBinds(occurrence: Occurrence): void {
  checkUnreleased(occurrence);
  if (!binds(occurrence)) throw closed;
}

/** E.1 I 5.2: a burnt vehicle stays as it is until it has been examined. */
export function checkFireInvestigated(occurrence: Occurrence, now: string): void {
  const investigation = openObligation(occurrence, 'fire-investigation');
  checkNoneOpen(occurrence, investigation ? [investigation] : [], now);
}

export function checkNoneOpen(occurrence: Occurrence, inTheWay: Obligation[], now: string): void {
  if (inTheWay.length === 0) return;
  const list = (language: Language): string =>
    inTheWay.map(({ code }) => `${obligationLabels[code][language]} (${code})`).join('; ');
  const obligations = obligationViews({ ...occurrence, obligations: inTheWay }, null, now);
  const detail = {
    hu: `Előbb ezt kell elvégezni: ${list('hu')}.`,
    en: `This must be done first: ${list('en')}.`,
  };
  throw new Refused(409, 'obligations-open', detail, { obligations });
}

export function checkStillAhead(field: string, time: string, now: string): void {
  if (time <= now) throw invalid(field, { hu: 'Jövőbeli időpont legyen.', en: 'Must be in the future.' });
}
