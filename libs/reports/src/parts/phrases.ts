import { timeInWords } from '#rulebook/input/time';
import { fill, joined, say, type Text, type Wording, inBoth } from '#rulebook/wording';
import { missingEntriesText } from '#rulebook/vocabulary/missing-entries';
import { type Block, styled, type Letterhead } from '../layout/document.js';
import { clip } from '../layout/wrap.js';
import type { Act } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { paragraph, box } from '../layout/blocks.js';

export const words = texts.phrasesWords;

export const nothing = '–';

export const byAt = ({ by, at }: Act): Wording => joined([by, timeInWords(at)], ', ');

export const labelled = (label: Text, value: Text): Wording => joined([label, value], ': ');

export const trainNumber = (train: string): Wording => fill(texts.trainNumber, { train });

export const cited = ({ clause, ownReading }: { clause: string; ownReading?: boolean }): string =>
  ownReading ? `${clause} †` : clause;

/** Explains the mark that `cited` sets, if any of these has it. */
export function ownReadingNote(citing: { ownReading?: boolean }[]): Block[] {
  if (!citing.some(({ ownReading }) => ownReading)) return [];
  return [paragraph(styled('small', texts.instructionsSilentHere))];
}

export const clipped = (text: Text, most: number): Wording =>
  inBoth((language) => clip(say(text, language), most));

/** A paper that lists what happened in a period says so if the log may lack some of it. */
export function lossNotes({ losses = [] }: Letterhead, from: string | null, to: string | null): Block[] {
  return losses
    .filter((loss) => loss.open || (loss.to >= (from ?? '') && (to === null || (loss.from ?? '') <= to)))
    .map((loss) => box({ heavy: true }, styled('strong', missingEntriesText(loss))));
}
