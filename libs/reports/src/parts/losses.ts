import { missingEntriesText } from '#rulebook/missing-entries';
import { styled, type Block, type Letterhead } from '../layout/document.js';

/** A paper that lists what happened in a period says so if the log may lack some of it. */
export function lossNotes({ losses = [] }: Letterhead, from: string | null, to: string | null): Block[] {
  return losses
    .filter((loss) => loss.open || (loss.to >= (from ?? '') && (to === null || (loss.from ?? '') <= to)))
    .map((loss) => ({ type: 'box', heavy: true, content: styled('strong', missingEntriesText(loss)) }));
}
