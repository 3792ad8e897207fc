import { Refusal } from '#rulebook/refusal';
import { isShortCircuit } from '#rulebook/vehicle-status';
import { limitsAnything } from '#rulebook/vocabulary/limits';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import { fill } from '#rulebook/wording';
import { splitStream, unknownEvent } from '../envelope.js';
import type { StreamKind } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import type { EntryEvent, OccurrenceEvent } from './events.js';
import { assessedAnew, corrected, dutyReopened, entryReopened, reopened } from './evolve-undoing.js';
import { type Obligation, raise, settle } from './obligation.js';
import type { Occurrence } from './occurrence.js';
import { pastActsOf } from './past-acts.js';
import { limitsOf, openObligation } from './state.js';

export const occurrences: StreamKind<Occurrence, OccurrenceEvent> = {
  category: 'occurrence',
  evolve(before, event) {
    if (event.type === 'OccurrenceRecorded' || event.type === 'EntryImported')
      return noteLimits(recorded(event));
    if (!before) throw unknownEvent(event);
    const after = { ...before, ...changesOf(before, event), revision: event.revision };
    after.pastActs = pastActsOf(before, after, event);
    return after.tightenedAt === before.tightenedAt ? after : noteLimits(after);
  },
  missing: (id) => new Refusal(404, 'occurrence-not-found', fill(texts.thereNoOccurrenceId, { id })),
};

/** A permit answers to what was known when it was given. This outlasts the entry, so that an ended permit stays ended. */
function noteLimits(occurrence: Occurrence): Occurrence {
  const endsPermits =
    limitsAnything(limitsOf(occurrence)) ||
    isShortCircuit(occurrence) ||
    openObligation(occurrence, 'fire-investigation');
  return endsPermits ? Object.assign(occurrence, { limitedAt: occurrence.tightenedAt }) : occurrence;
}

function recorded(event: EntryEvent<'OccurrenceRecorded' | 'EntryImported'>): Occurrence {
  const { done, warnings, ...recording } = event.data;
  const [, id] = splitStream(event.stream);
  const imported = event.type === 'EntryImported';
  const raised = recording.assessment.obligations.map((duty) => raise(duty, id, 0));
  return {
    id,
    revision: 0,
    ...recording,
    occurredAt: event.occurredAt,
    recordedAt: event.recordedAt,
    recordedBy: event.actor,
    byDriver: !imported && event.actorRoles.includes('driver'),
    imported,
    // Nobody gave the time of these calls, only that they came before the entry.
    obligations: settle(raised, done, { ...event, occurredAt: event.recordedAt }, { state: 'done' }),
    assessedAt: event.recordedAt,
    formerTrain: null,
    tightenedAt: event.recordedAt,
    limitedAt: null,
    corrections: [],
    depotLimits: [],
    alarmFindings: null,
    detachment: null,
    deferral: null,
    movePermit: null,
    repair: null,
    restoration: null,
    release: null,
    withdrawal: null,
    withdrawalAgreed: null,
    pastActs: [],
    report: null,
    findings: [],
    attachments: [],
  };
}

function changesOf(before: Occurrence, event: EntryEvent): Partial<Occurrence> {
  const act = { at: event.occurredAt, by: event.actor };
  const done = (code: ObligationCode, note?: string | null, notified?: string): Obligation[] =>
    settle(before.obligations, [code], event, { state: 'done', note, notified });

  switch (event.type) {
    case 'OccurrenceCorrected':
      return corrected(before, event);
    case 'OccurrenceReassessed':
      return {
        ...assessedAnew(before, event),
        facts: event.data.facts ?? before.facts,
        assessedAt: event.recordedAt,
      };
    case 'OccurrenceReopened':
      return entryReopened(before, event);
    case 'ObligationReopened':
      return dutyReopened(before, event);
    case 'WithdrawalAgreed':
      return { withdrawalAgreed: { ...act, ...event.data } };
    case 'LimitsWithdrawn':
      return { depotLimits: before.depotLimits.filter(({ at }) => at !== event.data.tightenedAt) };
    case 'MovePermitRevoked':
      return { movePermit: null };
    case 'OccurrenceWithdrawn': {
      const all = before.obligations.map(({ code }) => code);
      const obligations = settle(before.obligations, all, event, { state: 'void', note: event.data.reason });
      return { withdrawal: { ...act, ...event.data }, obligations };
    }
    case 'WrittenReportFiled':
      return {
        report: { ...act, receivedAt: event.recordedAt, ...event.data },
        obligations: done('written-report'),
      };
    case 'ObligationCompleted': {
      const { code, note, notified, detached } = event.data;
      const isFinding = note && before.obligations.some((o) => o.code === code && o.owner === 'investigator');
      const findings = isFinding
        ? [...before.findings, { ...act, text: note, factor: null }]
        : before.findings;
      return {
        obligations: done(code, note, notified),
        findings,
        detachment: before.detachment ?? (detached ? act : null),
      };
    }
    case 'ObligationWaived': {
      const { code, reason } = event.data;
      return { obligations: settle(before.obligations, [code], event, { state: 'waived', note: reason }) };
    }
    case 'AlarmFindingsRecorded': {
      const { raised, notified, vehicle, detached, completes = [], ...findings } = event.data;
      const anew = raised.map((duty) => raise(duty, before.id, event.revision));
      return {
        alarmFindings: { ...act, ...findings },
        vehicle: vehicle ?? before.vehicle,
        // Further findings of "not fit" may be of another wagon.
        detachment: detached ? (before.detachment ?? act) : findings.fitToRun ? before.detachment : null,
        obligations: [
          ...settle(done('record-findings', findings.note, notified), completes, event, { state: 'done' }),
          ...anew,
        ],
        ...(!findings.fitToRun &&
          findings.rules.some(({ limits }) => limits?.fitness === 'unfit') &&
          reopened(event)),
      };
    }
    case 'DefectDeferred':
      return { deferral: { ...act, ...event.data } };
    case 'LimitsTightened': {
      const depotLimits = [...before.depotLimits, { ...act, ...event.data }];
      const deferral = limitsOf({ ...before, depotLimits }).fitness === 'unfit' ? null : before.deferral;
      return {
        depotLimits,
        deferral,
        movePermit: null,
        withdrawalAgreed: null,
        tightenedAt: event.recordedAt,
      };
    }
    case 'MovePermitted':
      return { movePermit: { ...act, ...event.data } };
    case 'DefectRepaired':
      return { repair: { ...act, ...event.data }, obligations: done('repair', event.data.work) };
    case 'EquipmentRestored':
      return {
        restoration: { ...act, ...event.data },
        obligations: done('restore-equipment', event.data.note),
      };
    case 'VehicleReleased':
      return { release: { ...act, ...event.data } };
    case 'FindingAdded':
      return { findings: [...before.findings, { ...act, ...event.data }] };
    case 'FileAttached':
      return { attachments: [...before.attachments, { ...act, ...event.data }] };
    default:
      throw unknownEvent(event);
  }
}
