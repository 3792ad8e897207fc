import type { ReactNode } from 'react';
import { t } from '../state/language.js';
import { ActionButton, LinkButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { useCab } from './standing/use-cab.js';
import texts from './texts.json' with { type: 'json' };

/** The clock ends nothing on the train, so the cab goes on as before and only says so. */
export function AbandonedShift({ onStart }: { onStart: () => Promise<unknown> }): ReactNode {
  if (!useCab().shift?.abandoned) return null;
  return (
    <Notice tone="warning">
      <div className="stack">
        <p>{t(texts.shiftCountsAsAbandoned)}</p>
        <div className="row">
          <LinkButton href="/cab/sign-off">{t(texts.signOff)}</LinkButton>
          <ActionButton action={onStart}>{t(texts.startNewShift)}</ActionButton>
        </div>
      </div>
    </Notice>
  );
}
