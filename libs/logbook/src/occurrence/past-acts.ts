import { type ActName, ownSteps } from '#rulebook/history';
import { without } from '#rulebook/trains/runs';
import type { EntryEvent, OccurrenceEvent } from './events.js';
import type { Obligation } from './obligation.js';
import type { Occurrence, PastAct } from './occurrence.js';

/** An occurrence keeps only the latest of each. */
const keptOnce = [
  'alarmFindings',
  'deferral',
  'movePermit',
  'repair',
  'restoration',
  'release',
  'withdrawalAgreed',
] as const;

const undoings: Partial<Record<OccurrenceEvent['type'], ActName>> = {
  OccurrenceReopened: 'reopening',
  OccurrenceReassessed: 'reassessment',
  ObligationReopened: 'dutyReopening',
  LimitsWithdrawn: 'limitsWithdrawal',
  MovePermitRevoked: 'revocation',
};

const undone = (act: ActName, { at, by, ...data }: { at: string; by: string }): PastAct => ({
  act,
  at,
  by,
  undone: true,
  data,
});

/** Adds what this event took out of the occurrence, and the event itself if no field shows it. So no act vanishes. */
export function pastActsOf(before: Occurrence, after: Occurrence, event: EntryEvent): PastAct[] {
  const past = [
    ...keptOnce.flatMap((name) =>
      before[name] && before[name] !== after[name] ? undone(name, before[name]) : [],
    ),
    ...without(before.depotLimits, ...after.depotLimits).map((limits) => undone('depotLimits', limits)),
    ...before.obligations.flatMap((duty, place) =>
      duty.state !== 'open' && after.obligations[place]!.state === 'open' ? undoneTick(duty) : [],
    ),
  ];
  const act = undoings[event.type];
  if (act) {
    const { reason, code } = event.data as { reason: string; code?: string };
    past.push({
      act,
      at: event.occurredAt,
      by: event.actor,
      undone: false,
      data: { reason, ...(code && { code }) },
    });
  }
  return past.length > 0 ? [...before.pastActs, ...past] : before.pastActs;
}

function undoneTick({ code, owner, state, settledAt, settledBy, note, notified }: Obligation): PastAct[] {
  if (state === 'done' && ownSteps.includes(code)) return [];
  // An investigator's words are findings, which not every reader of the log may see.
  const said =
    state === 'waived' ? { reason: note } : { note: owner === 'investigator' ? null : note, notified };
  return [
    undone(state === 'waived' ? 'waiver' : 'completion', {
      at: settledAt!,
      by: settledBy!,
      ...{ code, ...said },
    }),
  ];
}
