import { completedByFindings } from '#rulebook/alarm-findings';
import { notAssessed } from '#rulebook/vocabulary/editions';
import { lastSettled, type ObligationCode } from '#rulebook/vocabulary/obligations';
import type { EntryEvent } from './events.js';
import { raise, settle, unsettle } from './obligation.js';
import type { Entry, Occurrence } from './occurrence.js';
import { blocksRelease, mendingDuties } from './state.js';

// How the events that put a mistake right change an occurrence.

/** Nothing that was done towards its release counts any more. */
export function reopened({ recordedAt }: EntryEvent): Partial<Occurrence> {
  return {
    tightenedAt: recordedAt,
    deferral: null,
    movePermit: null,
    repair: null,
    restoration: null,
    release: null,
    withdrawalAgreed: null,
  };
}

export function corrected(before: Occurrence, event: EntryEvent<'OccurrenceCorrected'>): Partial<Occurrence> {
  const { reason, changes, assessment, keepsRun } = event.data;
  const was = Object.fromEntries(Object.keys(changes).map((field) => [field, before[field as keyof Entry]]));
  return {
    ...changes,
    ...assessedAnew(before, event),
    corrections: [...before.corrections, { at: event.occurredAt, by: event.actor, reason, before: was }],
    ...('train' in changes && { formerTrain: keepsRun ? before.train : null }),
    ...(assessment && before.assessment.rulebook === notAssessed && { assessedAt: event.recordedAt }),
  };
}

export function assessedAnew(
  before: Occurrence,
  event: EntryEvent<'OccurrenceCorrected' | 'OccurrenceReassessed'>,
): Partial<Occurrence> {
  const { reason, assessment = before.assessment, reopens, raised, voided, changed } = event.data;
  const kept = settle(before.obligations, voided, event, { state: 'void', note: reason }).map((obligation) =>
    obligation.state === 'open'
      ? { ...obligation, ...changed.find(({ code }) => code === obligation.code) }
      : obligation,
  );
  return {
    assessment,
    obligations: [...kept, ...raised.map((duty) => raise(duty, before.id, event.revision))],
    withdrawalAgreed: null,
    ...(reopens && reopened(event)),
  };
}

export function entryReopened(
  before: Occurrence,
  event: EntryEvent<'OccurrenceReopened'>,
): Partial<Occurrence> {
  if (!(before.repair ?? before.restoration ?? before.release))
    return { deferral: null, withdrawalAgreed: null };
  const raised = event.data.raised.map((duty) => raise(duty, before.id, event.revision));
  return { ...reopened(event), obligations: [...unsettle(before.obligations, mendingDuties), ...raised] };
}

export function dutyReopened(
  before: Occurrence,
  event: EntryEvent<'ObligationReopened'>,
): Partial<Occurrence> {
  const { code } = event.data;
  const { obligations, repair, restoration, detachment } = before;
  // A replay leaves out a tick that came after its moment.
  const duty = lastSettled(obligations, code);
  if (!duty) return {};

  // HB 6.3: the ready report rests on the findings.
  const withIt = completedByFindings.filter(
    (one) => lastSettled(obligations, one)?.settledAt === duty.settledAt,
  );
  const codes: ObligationCode[] = code === 'record-findings' ? [code, 'ready-report', ...withIt] : [code];
  const said = codes.map((one) => lastSettled(obligations, one)?.settledAt);
  return {
    ...(blocksRelease(duty) && { ...reopened(event), deferral: before.deferral }),
    repair: code === 'repair' ? null : repair,
    restoration: code === 'restore-equipment' ? null : restoration,
    detachment: holdsTrain.includes(code) && said.includes(detachment?.at ?? '') ? null : detachment,
    obligations: unsettle(obligations, codes),
  };
}

const holdsTrain: ObligationCode[] = ['record-findings', 'ready-report'];
