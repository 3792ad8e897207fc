import { describeLimits, describeTrainLimits } from '#rulebook/describe';
import { fitnessLabels } from '#rulebook/vocabulary/labels';
import { type Limits, mergeLimits } from '#rulebook/vocabulary/limits';
import { joined, type Wording, listed } from '#rulebook/wording';
import { type Part, styled } from '../layout/document.js';
import type { EntryRecord } from '../records.js';

/** Each limit that is set, without the fitness. A limit that is not set is never worded as a permission. */
export function limitLines({ fitness, ...limits }: Partial<Limits>): Wording[] {
  return describeLimits(limits);
}

export const fitnessOf = (limits: Partial<Limits>): Wording => fitnessLabels[mergeLimits(limits).fitness];

export const bulleted = (lines: Wording[]): Wording[] => lines.map((line) => joined(['•', line], ' '));

export function fitnessAndLimits(limits: Limits): Part[] {
  return [styled('strong', fitnessOf(limits)), ...bulleted(limitLines(limits))];
}

/** What an entry limits, in one passage. */
export const limitsInBrief = ({ limits, trainLimits }: EntryRecord): Wording =>
  listed([...describeLimits(limits), ...describeTrainLimits(trainLimits)]);
