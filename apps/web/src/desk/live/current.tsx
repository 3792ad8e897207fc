import { Radio, RefreshCw, WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shell/language.js';
import { useStore } from '../../shell/store.js';
import { Badge } from '../../ui/badges.js';
import { ActionButton } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { Empty, Failed, Loading } from '../../ui/states.js';
import { timeText } from '../../ui/time.js';
import { streaming } from './changes.js';
import type { Live, LiveList } from './use-live.js';

/** Loading, failed or the data. Data that may be old stays, under a notice that says how old. */
export function Current<Data>({
  live: { data, error, stale, readAt, refresh },
  children,
}: {
  live: Live<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (data === undefined) return error ? <Failed error={error} retry={refresh} /> : <Loading />;
  const then = timeText(readAt!);
  const retry = <ActionButton action={refresh}>{t({ hu: 'Újra', en: 'Try again' })}</ActionButton>;
  return (
    <>
      {stale && (
        <div className="stale">
          <Notice tone="danger" live action={retry}>
            <strong>
              {t({
                hu: `Nem friss adat. Utolsó frissítés: ${then}.`,
                en: `Not current. Last read at ${then}.`,
              })}
            </strong>{' '}
            {error?.message ?? t({ hu: 'A kiszolgáló válaszára várunk.', en: 'Waiting for the server.' })}
          </Notice>
        </div>
      )}
      {children(data)}
    </>
  );
}

export function Listed<Item>({
  list,
  empty,
  children,
}: {
  list: LiveList<Item>;
  empty: string;
  children: (items: Item[]) => ReactNode;
}): ReactNode {
  return (
    <Current live={list}>
      {({ items, next }) => (
        <>
          {items.length > 0 ? children(items) : <Empty>{empty}</Empty>}
          {next !== null && (
            <ActionButton action={list.more}>{t({ hu: 'Továbbiak', en: 'Show more' })}</ActionButton>
          )}
        </>
      )}
    </Current>
  );
}

export function LiveBadge({ live }: { live: Live<unknown> }): ReactNode {
  const following = useStore(streaming);
  if (live.stale) {
    return (
      <Badge tone="danger">
        <WifiOff /> {t({ hu: 'Nem friss', en: 'Not current' })}
      </Badge>
    );
  }
  if (live.data === undefined) return null;
  return following ? (
    <Badge tone="info">
      <Radio /> {t({ hu: 'Élő', en: 'Live' })}
    </Badge>
  ) : (
    <Badge>
      <RefreshCw /> {t({ hu: '5 másodpercenként frissül', en: 'Read every 5 seconds' })}
    </Badge>
  );
}
