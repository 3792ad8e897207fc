import { historyOf } from '#rulebook/history';
import { clockToleranceMinutes, minutesAfter, refuseFuture, timeInWords } from '#rulebook/input/time';
import { invalid, Refusal } from '#rulebook/refusal';
import { obligationLabels } from '#rulebook/vocabulary/labels';
import { fill, inBoth, type Language } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import { obligationViews } from './obligation-view.js';
import type { Obligation } from './obligation.js';
import type { Occurrence } from './occurrence.js';
import { binds, openObligation } from './state.js';

/** For what was done with no signal and sent later. The event keeps the time of arrival beside it. */
export function checkDoneSince(
  occurrence: Occurrence,
  occurredAt: string,
  now: string,
  marginMinutes = 0,
): void {
  refuseFuture('occurredAt', occurredAt, now);
  if (occurredAt >= minutesAfter(occurrence.occurredAt, -marginMinutes)) return;
  // The occurrence's own time may be a little ahead of the server's clock.
  if (occurredAt >= minutesAfter(occurrence.recordedAt, -clockToleranceMinutes)) return;
  throw invalid('occurredAt', texts.timeCannotEarlierThan);
}

/** A tick may come from another phone than its entry, and their clocks differ. */
export const checkTickedSince = (occurrence: Occurrence, occurredAt: string, now: string): void =>
  checkDoneSince(occurrence, occurredAt, now, clockToleranceMinutes);

/** The other way round, for an occurrence's corrected time. Its recording is the first thing done on it. */
export function checkBeforeAllDone(occurrence: Occurrence, occurredAt: string): void {
  const first = historyOf(occurrence).find(({ undone }) => !undone)!;
  if (occurredAt <= minutesAfter(first.at, clockToleranceMinutes)) return;
  throw invalid(
    'occurredAt',
    fill(texts.laterThanWhatWasDone, { what: first.what, time: timeInWords(first.at) }),
  );
}

export function checkNotWithdrawn({ withdrawal }: Occurrence): void {
  if (!withdrawal) return;
  throw new Refusal(409, 'withdrawn', texts.thisOccurrenceWithdrawn);
}

export const closed = new Refusal(409, 'closed', texts.thisOccurrenceAlreadyClosed);

/** For the depot's acts on a vehicle. */
export function checkUnreleased(occurrence: Occurrence): void {
  checkNotWithdrawn(occurrence);
  if (occurrence.release) throw closed;
  if (occurrence.vehicle !== null) return;
  throw new Refusal(409, 'no-vehicle', texts.thisOccurrenceConcernsNo);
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
  const detail = fill(texts.thisMustDoneFirst, { list: inBoth(list) });
  throw new Refusal(409, 'obligations-open', detail, { members: { obligations } });
}

export function checkStillAhead(field: string, time: string, now: string): void {
  if (time <= now) throw invalid(field, texts.mustInFuture);
}
