import type { Occurrence } from '#logbook/occurrence/occurrence';
import { limitsOf, stateOf } from '#logbook/occurrence/standing';
import { trainLimitsOf } from '#logbook/occurrence/train-limits';
import type { Change } from '#projections/timeline/steps';
import { joined } from '#reports/layout/document';
import { time } from '#reports/parts/phrases';
import {
  describeFacts,
  describeLimits,
  describeLocation,
  describeTrainLimits,
  titleOf,
} from '#rulebook/describe';
import { factorLabels, obligationLabels, stateLabels } from '#rulebook/labels';
import { limitsAnything } from '#rulebook/limits';
import type { ObligationCode } from '#rulebook/obligations';
import type { Wording } from '#rulebook/wording';
import { named } from './field-names.js';
import { differences, limitsInWords, listed, type Deed, type Field } from './telling.js';

type OccurrenceChange = Extract<Change, { on: 'occurrence' }>;

export function occurrenceDeed(change: OccurrenceChange): Deed {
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

const deed = (hu: string, en: string, ...details: Field[]): Deed => ({ did: { hu, en }, details });

function actOf({ event, before, after }: OccurrenceChange): Deed {
  switch (event.type) {
    case 'OccurrenceRecorded':
      return {
        ...(after.replaces
          ? deed('egy téves bejegyzés helyett újat rögzített', 'recorded an entry in place of a wrong one')
          : deed('bejegyzést rögzített', 'recorded an entry')),
        details: [...entryFields(after), ...assessmentFields(after), [named.done, duties(event.data.done)]],
      };
    case 'EntryImported':
      return {
        ...deed('bejegyzést vett át egy korábbi naplóból', 'imported an entry from an earlier log'),
        details: [...entryFields(after), ...assessmentFields(after)],
      };
    case 'OccurrenceCorrected':
      return {
        ...deed(
          'helyesbítette a bejegyzést',
          'corrected the entry',
          [named.reason, event.data.reason],
          [named.raised, duties(event.data.raised.map(({ code }) => code))],
          [named.voided, duties(event.data.voided)],
        ),
        changes: differences(correctable(before!), correctable(after)),
      };
    case 'OccurrenceWithdrawn':
      return deed(
        'visszavonta a bejegyzést',
        'withdrew the entry',
        [named.reason, event.data.reason],
        [
          named.voided,
          duties(before!.obligations.flatMap(({ code, state }) => (state === 'open' ? code : []))),
        ],
      );
    case 'WrittenReportFiled':
      return deed(
        'leadta az írásbeli jelentést',
        'filed the written report',
        [named.signer, event.data.signerName],
        ...event.data.items.map(({ label, value }): Field => [label, value]),
      );
    case 'ObligationCompleted': {
      const { hu, en } = obligationLabels[event.data.code];
      return deed(
        `teljesített egy teendőt: „${hu}”`,
        `completed the obligation “${en}”`,
        [named.notified, event.data.notified],
        [named.note, event.data.note],
      );
    }
    case 'ObligationWaived': {
      const { hu, en } = obligationLabels[event.data.code];
      return deed(`elengedett egy teendőt: „${hu}”`, `waived the obligation “${en}”`, [
        named.reason,
        event.data.reason,
      ]);
    }
    case 'AlarmFindingsRecorded':
      return deed(
        `rögzítette, hogy a vizsgálat szerint a jármű ${event.data.fitToRun ? '' : 'nem '}futóképes`,
        `recorded that the inspection found the vehicle ${event.data.fitToRun ? 'fit' : 'unfit'} to run`,
        [named.finding, event.data.note],
        [named.notified, event.data.notified],
        [named.raised, duties(event.data.raised.map(({ code }) => code))],
      );
    case 'DefectDeferred':
      return deed(
        'elhalasztotta a javítást',
        'deferred the repair',
        [named.until, time(event.data.until)],
        [named.reason, event.data.reason],
      );
    case 'LimitsTightened':
      return deed(
        'szigorította a korlátozásokat',
        'tightened the limits',
        [named.newLimits, limitsInWords(event.data.rule.limits ?? {})],
        [named.reason, event.data.reason],
      );
    case 'MovePermitted':
      return deed(
        'engedélyt adott egyetlen menetre',
        'permitted one move',
        [named.destination, event.data.to],
        [named.speed, `${event.data.maxSpeedKmh} km/h`],
        [named.until, time(event.data.until)],
        [named.reason, event.data.reason],
      );
    case 'DefectRepaired':
      return deed('rögzítette a javítást', 'recorded the repair', [named.work, event.data.work]);
    case 'EquipmentRestored':
      return deed('visszakapcsolta a berendezést', 'restored the equipment', [named.note, event.data.note]);
    case 'VehicleReleased':
      return deed('üzembe adással lezárta a bejegyzést', 'released the vehicle from the entry', [
        named.note,
        event.data.note,
      ]);
    case 'FindingAdded':
      return deed(
        'vizsgálati megállapítást tett',
        'added a finding',
        [named.finding, event.data.text],
        [named.factor, event.data.factor && factorLabels[event.data.factor]],
      );
    case 'FileAttached':
      return deed(
        'fájlt csatolt',
        'attached a file',
        [named.file, event.data.name],
        [named.digest, event.data.sha256],
      );
  }
}

const duties = (codes: ObligationCode[]): Wording => listed(codes.map((code) => obligationLabels[code]));

function entryFields({ kind, facts, train, location, description, driverLimits }: Occurrence): Field[] {
  return [
    [named.description, description],
    [named.train, train],
    [named.place, describeLocation(location ?? undefined)],
    ...describeFacts(kind, facts).map(({ label, value }): Field => [label, value]),
    [named.driverLimits, listed(describeLimits(driverLimits ?? {}))],
  ];
}

const correctable = (occurrence: Occurrence): Field[] => [
  [named.time, time(occurrence.occurredAt)],
  [named.title, titleOf(occurrence.kind, occurrence.facts)],
  ...entryFields(occurrence),
];

function assessmentFields({ assessment }: Occurrence): Field[] {
  const { limits, trainLimits, obligations, rules } = assessment;
  return [
    [named.limits, limitsAnything(limits) && limitsInWords(limits)],
    [named.trainLimits, listed(describeTrainLimits(trainLimits))],
    [named.clauses, listed([...new Set(rules.map(({ clause }) => clause))])],
    [named.raised, duties(obligations.map(({ code }) => code))],
  ];
}

function effectsOf(occurrence: Occurrence, now: string): Field[] {
  const limits = limitsOf(occurrence);
  return [
    [named.state, stateLabels[stateOf(occurrence, now)]],
    [named.limits, limitsAnything(limits) && limitsInWords(limits)],
    [named.trainLimits, listed(describeTrainLimits(trainLimitsOf(occurrence)))],
  ];
}
