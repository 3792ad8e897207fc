import { describeTrainLimits } from '#rulebook/describe';
import { timeInWords } from '#rulebook/input/time';
import type { AppliedRule } from '#rulebook/vocabulary/assessment';
import { kindLabels, stateLabels } from '#rulebook/vocabulary/labels';
import { formatVehicleNumber, shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { joined } from '#rulebook/wording';
import { type Block, type Content, type Field, type Part, styled } from '../layout/document.js';
import type { EntryRecord, LiveEntry, Step } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { bulleted, fitnessAndLimits, limitsInBrief } from './limits.js';
import { byAt, cited, labelled, trainNumber, words } from './phrases.js';
import { column, fieldList, heading } from '../layout/blocks.js';

/** What happened, to what, where and when. */
export function particulars(entry: EntryRecord, described = true): Field[] {
  return [
    [words.vehicle, entry.vehicle && styled('strong', formatVehicleNumber(entry.vehicle))],
    [words.train, entry.train && styled('strong', entry.train)],
    [texts.timeOccurrence, timeInWords(entry.occurredAt)],
    [texts.location, entry.location],
    [texts.kindOfOccurrence, kindLabels[entry.kind]],
    ...entry.facts.map(({ label, value }): Field => [label, value]),
    [texts.description, described && entry.description],
    [texts.recordedBy, byAt(entry.recorded)],
  ];
}

/** What the rules made of it: the limits, and each rule with its clause. */
export function consequences({ vehicle, limits, trainLimits, rules }: EntryRecord): Block[] {
  const onTrain = describeTrainLimits(trainLimits);
  // One entry says nothing of the vehicle's other defects, so it never calls the vehicle fit.
  const onVehicle = limits.fitness === 'fit' ? texts.rulesSetNoLimit : fitnessAndLimits(limits);
  const fields: Field[] = [
    [texts.onTheVehicle, vehicle && onVehicle],
    [texts.onTheTrain, onTrain.length > 0 && bulleted(onTrain)],
    ...rules.map((rule): Field => [cited(rule), rule.text]),
  ];
  return [heading(texts.limitsAndRules), fieldList(fields)];
}

export function stepLines(steps: Step[]): Part[] {
  return steps.map(({ what, text, ...act }) => joined([joined(['▸', what], ' '), byAt(act), text], ' – '));
}

export const entryColumns = [column(words.time, 25), column(words.entry, 59), column(words.state, 16)];

/** The rules whose text is what an entry worked out. A list of entries shows no other rule's text. */
const isResult = ({ id }: AppliedRule): boolean =>
  /^log-entry\/(brake-calculation\/sum|train-secured\/(holding-weight|after-shunting))$/.test(id);

/** One row of a list of entries. `marks` stand under its state. */
export function entryRow(entry: LiveEntry, marks: Part[] = []): Content[] {
  const { vehicle, train, facts } = entry;
  return [
    [
      timeInWords(entry.occurredAt),
      styled('strong', entry.reference),
      styled('small', joined([vehicle && shortNumber(vehicle), train && trainNumber(train)])),
    ],
    [
      styled('strong', entry.title),
      entry.description,
      styled('small', entry.location),
      styled('small', joined(facts.map(({ label, value }) => labelled(label, value)))),
      ...entry.rules.filter(isResult).map(({ text }) => text),
      styled('column', limitsInBrief(entry)),
      styled('small', labelled(texts.recordedBy, byAt(entry.recorded))),
      ...stepLines(entry.steps),
    ],
    [stateLabels[entry.state], ...marks],
  ];
}
