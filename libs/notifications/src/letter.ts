import { describeFacts, describeLimits, describeLocation, describeTrainLimits } from '#rulebook/describe';
import { timeInWords } from '#rulebook/input/time';
import { type Level, levelLabels } from '#rulebook/rules/hot-box-alarm';
import { statusRules } from '#rulebook/status-rules';
import { fitnessLabels, kindLabels, obligationLabels, ownerLabels } from '#rulebook/vocabulary/labels';
import { missingEntriesText, type MissingSpan } from '#rulebook/vocabulary/missing-entries';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill, type Language, listed, type Wording, joined, say, type Text } from '#rulebook/wording';
import type { FitnessChange, Notification, OverdueObligation, RecordedEntry } from './notification.js';
import texts from './texts.json' with { type: 'json' };

type Line = [label: Wording, value: Text | null | undefined];
interface Draft {
  subject: Wording;
  lines: Line[];
}

const words = texts.letterWords;

/** A notification as plain text. Nothing that a user typed goes into the subject but a train's number. */
export function letterOf(notification: Notification, language: Language): { subject: string; text: string } {
  const { subject, lines } = draftOf(notification);
  const filled = lines.flatMap(([label, value]) => {
    const said = say(value ?? '', language);
    return said ? `${label[language]}: ${said}` : [];
  });
  const text = `${filled.join('\n')}\n\n${words.closing[language]}\n`;
  return { subject: `[Footplate] ${subject[language]}`, text };
}

function draftOf({ type, data, timestamp }: Notification): Draft {
  if (type === 'vehicle.fitness_changed') return ofFitness(data, timestamp);
  if (type === 'obligation.overdue') return ofOverdue(data);
  if (type === 'fire.recorded') return ofEntry('fire', data);
  if (type === 'hot_box_alarm.recorded') return ofEntry('hot-box-alarm', data);
  return ofLoss(type === 'log.loss_accepted', data as MissingSpan, timestamp);
}

function ofLoss(accepted: boolean, span: MissingSpan, at: string): Draft {
  const [subject, meaning] = accepted
    ? [texts.lossAccepted, texts.lossAcceptedMeaning]
    : [texts.lossNoticed, texts.lossNoticedMeaning];
  return {
    subject,
    lines: [
      [words.time, timeInWords(at)],
      [words.description, joined([missingEntriesText(span), meaning], ' ')],
    ],
  };
}

function ofFitness(change: FitnessChange, at: string): Draft {
  const vehicle = formatVehicleNumber(change.vehicle);
  const fitness = fitnessLabels[change.fitness];
  const limits = describeLimits({ ...change.limits, fitness: undefined });
  return {
    subject: joined([vehicle, fitness], ': '),
    lines: [
      [words.vehicle, vehicle],
      [words.time, timeInWords(at)],
      [words.fitness, fitness],
      [words.previous, fitnessLabels[change.previous]],
      [words.limits, listed(limits)],
      [words.cause, change.cause === 'InspectionLapsed' ? statusRules.inspectionLapsed.text : null],
    ],
  };
}

function ofEntry(kind: 'fire' | 'hot-box-alarm', entry: RecordedEntry): Draft {
  const level = levelLabels[entry.details.level as Level];
  const notes = [subjectOf(entry), level, entry.corrected && words.corrected];
  const limits = [...describeLimits(entry.limits), ...describeTrainLimits(entry.trainLimits)];
  return {
    subject: joined([kindLabels[kind], joined(notes, ', ')], ': '),
    lines: [
      ...about(entry),
      [words.time, timeInWords(entry.occurredAt)],
      [words.place, describeLocation(entry.location ?? undefined)],
      [words.level, level],
      [words.stopAt, entry.details.stopAt as string | undefined],
      ...describeFacts(kind, entry.facts).map(({ label, value }): Line => [label, value]),
      [words.limits, listed(limits)],
      [words.description, entry.description],
    ],
  };
}

function ofOverdue(obligation: OverdueObligation): Draft {
  const label = obligationLabels[obligation.code];
  return {
    subject: joined([words.overdue, joined([label, subjectOf(obligation)], ', ')], ': '),
    lines: [
      [words.overdue, label],
      ...about(obligation),
      [words.owner, ownerLabels[obligation.owner]],
      [words.dueAt, timeInWords(obligation.dueAt!)],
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

function subjectOf({ vehicle, train, reference }: Subject): Text {
  if (vehicle) return formatVehicleNumber(vehicle);
  return train ? fill(texts.trainNumber, { train }) : reference;
}
