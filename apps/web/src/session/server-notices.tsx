import type { ReactNode } from 'react';
import { missingEntriesText } from '#rulebook/vocabulary/missing-entries';
import { outdated, updateNow } from '../api/self-update.js';
import { missingSpan, pastLoss } from '../api/server-state.js';
import { session } from '../api/session.js';
import { t } from '../state/language.js';
import { keptStore, useStore } from '../state/store.js';
import { ActionButton, Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import texts from './texts.json' with { type: 'json' };

/** By account: the end of the last accepted loss that they have read of. */
const lossesRead = keptStore<Record<string, string>>('losses-read', {});

/** What stands above every screen. */
export function ServerNotices(): ReactNode {
  const [missing, isOutdated] = [useStore(missingSpan), useStore(outdated)];
  const update = <ActionButton action={() => updateNow()}>{t(texts.update)}</ActionButton>;
  return (
    <>
      {missing && (
        <Notice tone="danger" live>
          <strong>{t(missingEntriesText(missing))}</strong> {t(texts.noVehiclesStatusCertain)}
        </Notice>
      )}
      {!missing && <PastLoss />}
      {isOutdated && <Notice action={update}>{t(texts.thereNewVersionFootplate)}</Notice>}
    </>
  );
}

function PastLoss(): ReactNode {
  const [loss, read, id] = [useStore(pastLoss), useStore(lossesRead), useStore(session)?.account.id];
  if (!loss || !id || read[id] === loss.to) return null;
  const dismiss = <Button onClick={() => lossesRead.set({ ...read, [id]: loss.to })}>{t(texts.ok)}</Button>;
  return (
    <Notice tone="warning" action={dismiss}>
      {t(missingEntriesText(loss))} {t(texts.operatorSettledThis)}
    </Notice>
  );
}
