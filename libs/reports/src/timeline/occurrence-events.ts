import type { Occurrence } from '#logbook/occurrence/occurrence';
import { limitsOf, stateOf } from '#logbook/occurrence/state';
import type { Change } from '#projections/timeline/steps';
import {
  describeFacts,
  describeLimits,
  describeLocation,
  describeTrainLimits,
  limitsInWords,
  titleOf,
} from '#rulebook/describe';
import { type ActWording, type Detail, historyOf, wordAct } from '#rulebook/history';
import { timeInWords } from '#rulebook/input/time';
import { trainLimitsOf } from '#rulebook/trains/train-entry';
import { factorLabels, fieldLabels, obligationLabels, stateLabels } from '#rulebook/vocabulary/labels';
import { limitsAnything } from '#rulebook/vocabulary/limits';
import { type Duty, isOwed, type ObligationCode } from '#rulebook/vocabulary/obligations';
import { joined, listed, type Wording } from '#rulebook/wording';
import { differences, type EventWording } from './event-text.js';

type OccurrenceChange = Extract<Change, { on: 'occurrence' }>;

export function occurrenceWording(change: OccurrenceChange): EventWording {
  const { event, before, after } = change;
  const { did, details, changes = [] } = actOf(change);
  const title = titleOf(after.kind, after.facts);
  const effects =
    before && differences(effectsOf(before, event.recordedAt), effectsOf(after, event.recordedAt));
  return {
    did: joined([did, joined([title, `(${after.reference})`], ' ')], ' – '),
    details,
    changes: [...changes, ...(effects ?? [])],
  };
}

const plus = (wording: ActWording, ...more: Detail[]): EventWording => ({
  ...wording,
  details: [...wording.details, ...more],
});

/** The act, with what only its event holds. */
function actOf({ event: { type, data }, before, after }: OccurrenceChange): EventWording {
  switch (type) {
    case 'OccurrenceRecorded':
    case 'EntryImported':
      return plus(wordAct.recording(after), ...entryFields(after), ...assessmentFields(after), [
        fieldLabels.done,
        duties(data.done),
      ]);
    case 'OccurrenceCorrected':
      return {
        ...plus(wordAct.corrections(data), raised(data.raised), [fieldLabels.voided, duties(data.voided)]),
        changes: differences(correctable(before!), correctable(after)),
      };
    case 'OccurrenceWithdrawn':
      return plus(wordAct.withdrawal(data), [
        fieldLabels.voided,
        duties(codesOf(before!.obligations.filter(isOwed))),
      ]);
    case 'WithdrawalAgreed':
      return wordAct.withdrawalAgreed(data);
    case 'OccurrenceReassessed':
      return plus(wordAct.reassessment(data), raised(data.raised), [fieldLabels.voided, duties(data.voided)]);
    case 'OccurrenceReopened':
      return plus(wordAct.reopening(data), undoneBetween(before!, after));
    case 'ObligationReopened':
      return plus(wordAct.dutyReopening(data), undoneBetween(before!, after));
    case 'LimitsWithdrawn':
      return wordAct.limitsWithdrawal(data);
    case 'MovePermitRevoked':
      return wordAct.revocation(data);
    case 'WrittenReportFiled':
      return plus(
        wordAct.report(data),
        [fieldLabels.signer, data.signerName],
        ...data.items.map(({ label, value }): Detail => [label, value]),
      );
    case 'ObligationCompleted':
      return wordAct.completion(data);
    case 'ObligationWaived':
      return wordAct.waiver(data);
    case 'AlarmFindingsRecorded':
      return plus(wordAct.alarmFindings(data), raised(data.raised));
    case 'DefectDeferred':
      return wordAct.deferral(data);
    case 'LimitsTightened':
      return wordAct.depotLimits(data);
    case 'MovePermitted':
      return wordAct.movePermit(data);
    case 'DefectRepaired':
      return wordAct.repair(data);
    case 'EquipmentRestored':
      return wordAct.restoration(data);
    case 'VehicleReleased':
      return wordAct.release(data);
    case 'FindingAdded':
      return plus(
        wordAct.findings(data),
        [fieldLabels.finding, data.text],
        [fieldLabels.factor, data.factor && factorLabels[data.factor]],
      );
    case 'FileAttached':
      return plus(wordAct.attachments(data), [fieldLabels.digest, data.sha256]);
  }
}

function undoneBetween(before: Occurrence, after: Occurrence): Detail {
  const pastActs = after.pastActs.slice(before.pastActs.length);
  const steps = historyOf({ ...after, pastActs }).filter(({ undone }) => undone);
  return [fieldLabels.undone, listed(steps.map(({ what }) => what))];
}

const codesOf = (all: { code: ObligationCode }[]): ObligationCode[] => all.map(({ code }) => code);
const raised = (all: Duty[]): Detail => [fieldLabels.raised, duties(codesOf(all))];
const duties = (codes: ObligationCode[]): Wording => listed(codes.map((code) => obligationLabels[code]));

function entryFields({ kind, facts, train, location, description, driverLimits }: Occurrence): Detail[] {
  return [
    [fieldLabels.description, description],
    [fieldLabels.train, train],
    [fieldLabels.place, describeLocation(location ?? undefined)],
    ...describeFacts(kind, facts).map(({ label, value }): Detail => [label, value]),
    [fieldLabels.driverLimits, listed(describeLimits(driverLimits ?? {}))],
  ];
}

const correctable = (occurrence: Occurrence): Detail[] => [
  [fieldLabels.time, timeInWords(occurrence.occurredAt)],
  [fieldLabels.title, titleOf(occurrence.kind, occurrence.facts)],
  ...entryFields(occurrence),
];

function assessmentFields({ assessment }: Occurrence): Detail[] {
  const { limits, trainLimits, obligations, rules } = assessment;
  return [
    [fieldLabels.limits, limitsAnything(limits) && limitsInWords(limits)],
    [fieldLabels.trainLimits, listed(describeTrainLimits(trainLimits))],
    [fieldLabels.clauses, listed([...new Set(rules.map(({ clause }) => clause))])],
    raised(obligations),
  ];
}

function effectsOf(occurrence: Occurrence, now: string): Detail[] {
  const limits = limitsOf(occurrence);
  return [
    [fieldLabels.state, stateLabels[stateOf(occurrence, now)]],
    [fieldLabels.limits, limitsAnything(limits) && limitsInWords(limits)],
    [fieldLabels.trainLimits, listed(describeTrainLimits(trainLimitsOf(occurrence)))],
  ];
}
