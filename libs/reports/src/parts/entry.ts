import { describeTrainLimits } from '#rulebook/describe';
import { kindLabels, stateLabels } from '#rulebook/labels';
import { formatVehicleNumber, shortNumber } from '#rulebook/vehicle-number';
import { joined, styled, type Block, type Content, type Field, type Part } from '../layout/document.js';
import type { EntryRecord, LiveEntry, Step } from '../records.js';
import { bulleted, fitnessAndLimits, limitsInBrief } from './limits.js';
import { byAt, cited, labelled, time, trainNumber, words } from './phrases.js';

const recordedBy = { hu: 'Rögzítette', en: 'Recorded by' };

/** What happened, to what, where and when. */
export function particulars(entry: EntryRecord, described = true): Field[] {
  return [
    [words.vehicle, entry.vehicle && styled('strong', formatVehicleNumber(entry.vehicle))],
    [words.train, entry.train && styled('strong', entry.train)],
    [{ hu: 'Az esemény időpontja', en: 'Time of the occurrence' }, time(entry.occurredAt)],
    [{ hu: 'Helyszín', en: 'Location' }, entry.location],
    [{ hu: 'Az esemény fajtája', en: 'Kind of occurrence' }, kindLabels[entry.kind]],
    ...entry.facts.map(({ label, value }): Field => [label, value]),
    [{ hu: 'Leírás', en: 'Description' }, described && entry.description],
    [recordedBy, byAt(entry.recorded)],
  ];
}

/** What the rules made of it: the limits, and each rule with its clause. */
export function consequences({ vehicle, limits, trainLimits, rules }: EntryRecord): Block[] {
  const onTrain = describeTrainLimits(trainLimits);
  // One entry says nothing of the vehicle's other defects, so it never calls the vehicle fit.
  const unlimited = {
    hu: 'A szabályok e bejegyzés miatt nem írnak elő korlátozást.',
    en: 'The rules set no limit for this entry.',
  };
  const fields: Field[] = [
    [
      { hu: 'A járműre', en: 'On the vehicle' },
      vehicle && (limits.fitness === 'fit' ? unlimited : fitnessAndLimits(limits)),
    ],
    [{ hu: 'A vonatra', en: 'On the train' }, onTrain.length > 0 && bulleted(onTrain)],
    ...rules.map((rule): Field => [cited(rule), rule.text]),
  ];
  return [
    {
      type: 'heading',
      text: {
        hu: 'Az esemény miatt előírt korlátozások és szabályok',
        en: 'Limits and rules that the occurrence brought',
      },
    },
    { type: 'fields', fields },
  ];
}

export function stepLines(steps: Step[]): Part[] {
  return steps.map(({ what, text, ...act }) => joined([joined(['▸', what], ' '), byAt(act), text], ' – '));
}

export const entryColumns: [title: typeof words.time, share: number][] = [
  [words.time, 22],
  [words.entry, 61],
  [words.state, 17],
];

/** One row of a list of entries. `marks` stand under its state. */
export function entryRow(entry: LiveEntry, marks: Part[] = []): Content[] {
  const { vehicle, train, facts } = entry;
  return [
    [
      time(entry.occurredAt),
      styled('strong', entry.reference),
      styled('small', joined([vehicle && shortNumber(vehicle), train && trainNumber(train)])),
    ],
    [
      styled('strong', entry.title),
      entry.description,
      styled('small', entry.location),
      styled('small', joined(facts.map(({ label, value }) => labelled(label, value)))),
      styled('column', limitsInBrief(entry)),
      styled('small', labelled(recordedBy, byAt(entry.recorded))),
      ...stepLines(entry.steps),
    ],
    [stateLabels[entry.state], ...marks],
  ];
}
