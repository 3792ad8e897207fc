import type { ReactNode } from 'react';
import { missingEntriesText } from '#rulebook/missing-entries';
import { missingSpan } from '../api/server-state.js';
import { ActionButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { t } from './language.js';
import { outdated, updateNow } from './self-update.js';
import { useStore } from './store.js';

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
      {isOutdated && (
        <Notice action={update}>
          {t({ hu: 'A Footplate új változata érhető el.', en: 'There is a new version of Footplate.' })}
        </Notice>
      )}
    </>
  );
}
