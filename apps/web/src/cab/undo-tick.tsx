import type { ReactNode } from 'react';
import { obligationLabels } from '#rulebook/vocabulary/labels';
import { fill } from '#rulebook/wording';
import { t } from '../state/language.js';
import { ActionButton, LinkButton } from '../ui/button.js';
import { takeBack } from './device/queue.js';
import { codeOf, concerning, isTick, isUnsent } from './device/records.js';
import type { Owed } from './standing/own-work.js';
import { useCab } from './standing/use-cab.js';
import texts from './texts.json' with { type: 'json' };

/** A tick that waits to be sent is taken back at once. One that the log has needs a reason, and a signal. */
export function UndoTick({ occurrenceId, code }: Pick<Owed, 'occurrenceId' | 'code'>): ReactNode {
  const unsent = concerning(useCab().queue, occurrenceId)
    .filter(isTick)
    .find((tick) => codeOf(tick) === code && isUnsent(tick));
  return unsent ? (
    <ActionButton action={() => takeBack(unsent, t(texts.takenBackUnsent))}>
      {t(fill(texts.takeBack, { label: obligationLabels[code] ?? code }))}
    </ActionButton>
  ) : (
    <LinkButton href={`/cab/ticks?entry=${occurrenceId}`}>{t(texts.undoATick)}</LinkButton>
  );
}
