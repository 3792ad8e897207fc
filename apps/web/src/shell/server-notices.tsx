import type { ReactNode } from 'react';
import { missingEntriesText } from '#rulebook/missing-entries';
import { missingSpan, pastLoss } from '../api/server-state.js';
import { session } from '../session/session.js';
import { ActionButton, Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { t } from './language.js';
import { outdated, updateNow } from './self-update.js';
import { keptStore, useStore } from './store.js';

/** By account: the end of the last accepted loss that they have read of. */
const lossesRead = keptStore<Record<string, string>>('losses-read', {});

/** What stands above every screen. */
export function ServerNotices(): ReactNode {
  const [missing, isOutdated] = [useStore(missingSpan), useStore(outdated)];
  const update = (
    <ActionButton action={() => updateNow()}>{t({ hu: 'Frissítés', en: 'Update' })}</ActionButton>
  );
  return (
    <>
      {missing && (
        <Notice tone="danger" live>
          <strong>{t(missingEntriesText(missing))}</strong>{' '}
          {t({
            hu: 'Addig egyik jármű állapota sem biztos, amíg az üzemeltető ezt le nem zárja. Amit akkor rögzített, azt ellenőrizze, és ha hiányzik, rögzítse újra.',
            en: 'No vehicle’s status is certain until the operator settles this. Check what you recorded then, and record again whatever is gone.',
          })}
        </Notice>
      )}
      {!missing && <PastLoss />}
      {isOutdated && (
        <Notice action={update}>
          {t({ hu: 'A Footplate új változata érhető el.', en: 'There is a new version of Footplate.' })}
        </Notice>
      )}
    </>
  );
}

function PastLoss(): ReactNode {
  const [loss, read, id] = [useStore(pastLoss), useStore(lossesRead), useStore(session)?.account.id];
  if (!loss || !id || read[id] === loss.to) return null;
  const dismiss = (
    <Button onClick={() => lossesRead.set({ ...read, [id]: loss.to })}>
      {t({ hu: 'Rendben', en: 'OK' })}
    </Button>
  );
  return (
    <Notice tone="warning" action={dismiss}>
      {t(missingEntriesText(loss))}{' '}
      {t({
        hu: 'Az üzemeltető ezt lezárta. Ha akkor rögzített valamit, ellenőrizze, hogy megvan-e.',
        en: 'The operator has settled this. If you recorded anything then, check that it is there.',
      })}
    </Notice>
  );
}
