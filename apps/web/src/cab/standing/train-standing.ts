import { sameTrain } from '#rulebook/input/train-number';
import { limitsAnything, type TrainLimits } from '#rulebook/vocabulary/limits';
import type { Words } from '../../state/language.js';
import type { OwnWork } from './own-work.js';

export interface Hold {
  id: string;
  title: Words;
  limits: TrainLimits;
}

/** What limits this run of the train. Of two accounts of one entry, the later one stands. */
export function holdsOnTrain(train: string | undefined, { shift, entries, trainEntries }: OwnWork): Hold[] {
  if (train === undefined) return [];
  const isThisTrain = (other?: string | null): boolean => other != null && sameTrain(other, train);
  const atTakeover = isThisTrain(shift?.takeover?.train) ? shift!.takeover!.trainCauses : [];
  const ownNow = entries.filter(
    ({ recorded }) => !recorded || recorded.recordedAt >= (shift?.startedAt ?? ''),
  );
  const holds = new Map<string, Hold>([
    ...atTakeover.map(({ occurrenceId: id, title, limits }) => [id, { id, title, limits }] as const),
    ...[...trainEntries, ...ownNow]
      .filter((entry) => isThisTrain(entry.train))
      .map(({ id, title, trainLimits: limits }) => [id, { id, title, limits }] as const),
  ]);
  return [...holds.values()].filter(({ limits }) => limitsAnything(limits));
}
