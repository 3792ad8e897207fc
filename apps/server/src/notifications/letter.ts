import { describeFacts, describeLimits, describeLocation, describeTrainLimits } from '#rulebook/describe';
import { formatTime } from '#rulebook/input/time';
import { fitnessLabels, kindLabels, obligationLabels, ownerLabels } from '#rulebook/labels';
import { missingEntriesText, type MissingSpan } from '#rulebook/missing-entries';
import { type Level, levelLabels } from '#rulebook/rules/hot-box-alarm';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import { statusRules } from '#rulebook/vehicle-status';
import type { Language, Wording } from '#rulebook/wording';
import type { FitnessChange, Notification, OverdueObligation, RecordedEntry } from './notification.js';

type Line = [label: Wording, value: string | null | undefined];
interface Draft {
  subject: string;
  lines: Line[];
}

const words = {
  vehicle: { hu: 'Jármű', en: 'Vehicle' },
  train: { hu: 'Vonat', en: 'Train' },
  time: { hu: 'Időpont', en: 'Time' },
  place: { hu: 'Hely', en: 'Place' },
  reference: { hu: 'Hivatkozás', en: 'Reference' },
  description: { hu: 'Leírás', en: 'Description' },
  limits: { hu: 'Korlátozások', en: 'Limits' },
  fitness: { hu: 'Állapot', en: 'Fitness' },
  previous: { hu: 'Korábbi állapot', en: 'Before' },
  cause: { hu: 'Ok', en: 'Cause' },
  level: { hu: 'Szint', en: 'Level' },
  stopAt: { hu: 'Megállítás helye', en: 'Stop at' },
  corrected: { hu: 'helyesbítve', en: 'corrected' },
  overdue: { hu: 'Késésben', en: 'Overdue' },
  owner: { hu: 'Felelős', en: 'Owed by' },
  dueAt: { hu: 'Határidő', en: 'Due' },
  clause: { hu: 'Előírás', en: 'Clause' },
  closing: {
    hu: 'Ez a Footplate automatikus értesítése. A fenti időpontra vonatkozik; a mostani állapot a Footplate-ben látható. Az előírt szóbeli értesítést nem helyettesíti.',
    en: 'This is an automatic notice from Footplate. It speaks of the time above; Footplate shows how things stand now. It replaces no call that the rules require.',
  },
} satisfies Record<string, Wording>;

/** A notification as plain text. Nothing that a user typed goes into the subject but a train's number. */
export function letterOf(notification: Notification, language: Language): { subject: string; text: string } {
  const { subject, lines } = draftOf(notification, language);
  const filled = lines.flatMap(([label, value]) => (value ? `${label[language]}: ${value}` : []));
  return { subject: `[Footplate] ${subject}`, text: `${filled.join('\n')}\n\n${words.closing[language]}\n` };
}

function draftOf({ type, data, timestamp }: Notification, language: Language): Draft {
  if (type === 'vehicle.fitness_changed') return ofFitness(data, timestamp, language);
  if (type === 'obligation.overdue') return ofOverdue(data, language);
  if (type === 'fire.recorded') return ofEntry('fire', data, language);
  if (type === 'hot_box_alarm.recorded') return ofEntry('hot-box-alarm', data, language);
  return ofLoss(type === 'log.loss_accepted', data as MissingSpan, timestamp, language);
}

function ofLoss(accepted: boolean, span: MissingSpan, at: string, language: Language): Draft {
  const [subject, meaning] = accepted
    ? [
        { hu: 'Az adatvesztést lezárták', en: 'The loss of entries is settled' },
        {
          hu: 'Az állapotok ismét érvényesek, de eltérhetnek a korábbi értesítésektől.',
          en: 'Statuses count again, but may differ from earlier notices.',
        },
      ]
    : [
        { hu: 'Bejegyzések vesztek el', en: 'Entries were lost' },
        { hu: 'Egyik jármű állapota sem biztos.', en: 'No vehicle’s status is certain.' },
      ];
  return {
    subject: subject[language],
    lines: [
      [words.time, formatTime(at, language)],
      [words.description, `${missingEntriesText(span)[language]} ${meaning[language]}`],
    ],
  };
}

function ofFitness(change: FitnessChange, at: string, language: Language): Draft {
  const vehicle = formatVehicleNumber(change.vehicle);
  const fitness = fitnessLabels[change.fitness][language];
  const limits = describeLimits({ ...change.limits, fitness: undefined });
  return {
    subject: `${vehicle}: ${fitness}`,
    lines: [
      [words.vehicle, vehicle],
      [words.time, formatTime(at, language)],
      [words.fitness, fitness],
      [words.previous, fitnessLabels[change.previous][language]],
      [words.limits, listed(limits, language)],
      [words.cause, change.cause === 'InspectionLapsed' ? statusRules.inspectionLapsed.text[language] : null],
    ],
  };
}

function ofEntry(kind: 'fire' | 'hot-box-alarm', entry: RecordedEntry, language: Language): Draft {
  const level = levelLabels[entry.details.level as Level]?.[language];
  const notes = [subjectOf(entry, language), level, entry.corrected && words.corrected[language]];
  const limits = [...describeLimits(entry.limits), ...describeTrainLimits(entry.trainLimits)];
  return {
    subject: `${kindLabels[kind][language]}: ${notes.filter(Boolean).join(', ')}`,
    lines: [
      ...about(entry),
      [words.time, formatTime(entry.occurredAt, language)],
      [words.place, describeLocation(entry.location ?? undefined)[language]],
      [words.level, level],
      [words.stopAt, entry.details.stopAt as string | undefined],
      ...describeFacts(kind, entry.facts).map(({ label, value }): Line => [label, value[language]]),
      [words.limits, listed(limits, language)],
      [words.description, entry.description],
    ],
  };
}

function ofOverdue(obligation: OverdueObligation, language: Language): Draft {
  const label = obligationLabels[obligation.code][language];
  return {
    subject: `${words.overdue[language]}: ${label}, ${subjectOf(obligation, language)}`,
    lines: [
      [words.overdue, label],
      ...about(obligation),
      [words.owner, ownerLabels[obligation.owner][language]],
      [words.dueAt, formatTime(obligation.dueAt!, language)],
      [words.clause, obligation.clause],
    ],
  };
}

type Subject = Pick<RecordedEntry, 'vehicle' | 'train' | 'reference'>;

const about = ({ vehicle, train, reference }: Subject): Line[] => [
  [words.vehicle, vehicle && formatVehicleNumber(vehicle)],
  [words.train, train],
  [words.reference, reference],
];

function subjectOf({ vehicle, train, reference }: Subject, language: Language): string {
  if (vehicle) return formatVehicleNumber(vehicle);
  return train ? { hu: `${train} sz. vonat`, en: `train ${train}` }[language] : reference;
}

const listed = (items: Wording[], language: Language): string =>
  items.map((item) => item[language]).join('; ');
