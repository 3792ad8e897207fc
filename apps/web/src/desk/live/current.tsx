import { Radio, RefreshCw, WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { fill } from '#rulebook/wording';
import { t, type Words } from '../../state/language.js';
import { useStore } from '../../state/store.js';
import { Badge } from '../../ui/badges.js';
import { ActionButton } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { type Draw, Empty, Failed, Loading } from '../../ui/states.js';
import { timeText } from '../../ui/time.js';
import { Table, type TableProps } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { streaming } from './changes.js';
import type { Live, LiveList } from './use-live.js';

/** Loading, failed or the data. Data that may be old stays, under a notice that says how old. */
export function Current<Data>({ live, children }: { live: Live<Data>; children: Draw<Data> }): ReactNode {
  const { data, error, stale, readAt, refresh } = live;
  if (data === undefined) return error ? <Failed error={error} retry={refresh} /> : <Loading />;
  const then = timeText(readAt!);
  const retry = <ActionButton action={refresh}>{t(texts.tryAgain)}</ActionButton>;
  return (
    <>
      {stale && (
        <div className="stale">
          <Notice tone="danger" live action={retry}>
            <strong>{t(fill(texts.notCurrent, { then }))}</strong> {error?.message ?? t(texts.waitingServer)}
          </Notice>
        </div>
      )}
      {children(data)}
    </>
  );
}

type ListProps<Item> = { list: LiveList<Item>; empty: Words };

export function Listed<Item>({
  list,
  empty,
  children,
}: ListProps<Item> & { children: Draw<Item[]> }): ReactNode {
  return (
    <Current live={list}>
      {({ items, next }) => (
        <>
          {items.length > 0 ? children(items) : <Empty>{t(empty)}</Empty>}
          {next !== null && <ActionButton action={list.more}>{t(texts.showMore)}</ActionButton>}
        </>
      )}
    </Current>
  );
}

export function ListedTable<Row extends object>(
  props: ListProps<Row> & Omit<TableProps<Row>, 'rows'>,
): ReactNode {
  return <Listed {...props}>{(rows) => <Table {...props} rows={rows} />}</Listed>;
}

export function LiveBadge({ live }: { live: Live<unknown> }): ReactNode {
  const following = useStore(streaming);
  if (live.stale) {
    return (
      <Badge tone="danger">
        <WifiOff /> {t(texts.notCurrentBadge)}
      </Badge>
    );
  }
  if (live.data === undefined) return null;
  return following ? (
    <Badge tone="info">
      <Radio /> {t(texts.live)}
    </Badge>
  ) : (
    <Badge>
      <RefreshCw /> {t(texts.readEverySeconds)}
    </Badge>
  );
}
