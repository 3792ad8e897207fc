import { timeInWords } from '#rulebook/input/time';
import type { Limits } from '#rulebook/vocabulary/limits';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill, inBoth, joined, type Wording } from '#rulebook/wording';
import { type Field, type Part, styled } from '../layout/document.js';
import type { VehicleRecord } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { bulleted, fitnessOf, limitLines } from './limits.js';
import { clipped } from './phrases.js';

const meanings = {
  fit: texts.fitMeaning,
  unknown: texts.unknownMeaning,
  restricted: null,
  unfit: texts.unfitMeaning,
};

export function meaningAndLimits(limits: Limits, style: 'heading' | 'body'): Part[] {
  return [meanings[limits.fitness], ...bulleted(limitLines(limits)).map((line) => styled(style, line))];
}

export const fitnessInCapitals = (limits: Limits): Wording =>
  inBoth((language) => fitnessOf(limits)[language].toUpperCase());

const formerly = (numbers: string[]): Wording | false =>
  numbers.length > 0 && fill(texts.formerly, { numbers: numbers.map(formatVehicleNumber).join(', ') });

export const seriesAndDepot = (
  { series, depot, aliases, formerNumbers = [] }: VehicleRecord,
  most: number,
  style: 'subtitle' | 'small' = 'subtitle',
): Part => styled(style, clipped(joined([formerly(formerNumbers), series, depot, aliases.join(', ')]), most));

/** The validity ends by the clock, so a paper says what holds afterwards too. */
export function inspectionField({ inspectionValidUntil }: VehicleRecord, asOf: string): Field {
  const label = texts.inspectionValidUntil;
  if (inspectionValidUntil === null) return [label, texts.notOnRecord];
  const after = inspectionValidUntil < asOf ? styled('strong', texts.lapsed) : texts.afterMustNotLeave;
  return [label, [timeInWords(inspectionValidUntil), after]];
}
