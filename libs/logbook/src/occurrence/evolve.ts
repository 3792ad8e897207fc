import { Refusal } from '#rulebook/refusal';
import type { ObligationCode } from '#rulebook/vocabulary/obligations';
import { fill } from '#rulebook/wording';
import { type Envelope, splitStream, unknownEvent } from '../envelope.js';
import type { StreamKind } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import type { OccurrenceEvent } from './events.js';
import { type Obligation, raise } from './obligation.js';
import type { Entry, Occurrence } from './occurrence.js';
import { limitsOf } from './state.js';

type Event<Type = OccurrenceEvent['type']> = Envelope<Extract<OccurrenceEvent, { type: Type }>>;

export const occurrences: StreamKind<Occurrence, OccurrenceEvent> = {
  category: 'occurrence',
  evolve(before, event) {
    if (event.type === 'OccurrenceRecorded' || event.type === 'EntryImported') return recorded(event);
    if (!before) throw unknownEvent(event);
    return { ...before, ...changesOf(before, event), revision: event.revision };
  },
  missing: (id) => new Refusal(404, 'occurrence-not-found', fill(texts.thereNoOccurrenceId, { id })),
};

function recorded(event: Event<'OccurrenceRecorded' | 'EntryImported'>): Occurrence {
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
    tightenedAt: event.recordedAt,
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
    report: null,
    findings: [],
    attachments: [],
  };
}

function changesOf(before: Occurrence, event: Event): Partial<Occurrence> {
  const act = { at: event.occurredAt, by: event.actor };
  const done = (code: ObligationCode, note?: string | null, notified?: string): Obligation[] =>
    settle(before.obligations, [code], event, { state: 'done', note, notified });

  switch (event.type) {
    case 'OccurrenceCorrected':
      return corrected(before, event);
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
      const { raised, notified, vehicle, detached, ...findings } = event.data;
      const anew = raised.map((duty) => raise(duty, before.id, event.revision));
      return {
        alarmFindings: { ...act, ...findings },
        vehicle: vehicle ?? before.vehicle,
        // Further findings of "not fit" may be of another wagon.
        detachment: detached ? (before.detachment ?? act) : findings.fitToRun ? before.detachment : null,
        obligations: [...done('record-findings', findings.note, notified), ...anew],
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
      return { depotLimits, deferral, movePermit: null, tightenedAt: event.recordedAt };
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

function corrected(before: Occurrence, event: Event<'OccurrenceCorrected'>): Partial<Occurrence> {
  const { reason, changes, assessment = before.assessment, reopens, raised, voided, changed } = event.data;
  const was = Object.fromEntries(Object.keys(changes).map((field) => [field, before[field as keyof Entry]]));
  const kept = settle(before.obligations, voided, event, { state: 'void', note: reason }).map((obligation) =>
    obligation.state === 'open'
      ? { ...obligation, ...changed.find(({ code }) => code === obligation.code) }
      : obligation,
  );
  return {
    ...changes,
    assessment,
    corrections: [...before.corrections, { at: event.occurredAt, by: event.actor, reason, before: was }],
    obligations: [...kept, ...raised.map((duty) => raise(duty, before.id, event.revision))],
    ...(reopens && reopened(event)),
  };
}

function reopened({ recordedAt }: Event): Partial<Occurrence> {
  return {
    tightenedAt: recordedAt,
    deferral: null,
    movePermit: null,
    repair: null,
    restoration: null,
    release: null,
  };
}

function settle(
  obligations: Obligation[],
  codes: ObligationCode[],
  { occurredAt, actor }: Event,
  { state, note, notified }: { state: Obligation['state']; note?: string | null; notified?: string },
): Obligation[] {
  const settled = {
    state,
    settledAt: occurredAt,
    settledBy: actor,
    note: note ?? null,
    notified: notified ?? null,
  };
  return obligations.map((obligation) =>
    obligation.state === 'open' && codes.includes(obligation.code)
      ? { ...obligation, ...settled }
      : obligation,
  );
}
