import { useEffect, useMemo, useRef } from 'react';
import { session } from '../../session/session.js';
import { language } from '../../shell/language.js';
import { useStore } from '../../shell/store.js';
import { watch, type Reading, type Source } from './watch.js';

export interface Live<Data> extends Reading<Data> {
  refresh: () => Promise<Data | undefined>;
}

export const anyChange = (): boolean => true;

/**
 * An answer that follows the log. It starts anew when `key` changes. Unlike `useGet` it has no cache:
 * a status from an earlier visit must never show, not even for a moment.
 */
export function useLive<Data>(key: unknown, source: Source<Data>): Live<Data> {
  const identity = JSON.stringify([key, useStore(language)]);
  const held = useMemo(() => {
    const latest = { identity, source };
    return { latest, ...watch(() => latest.source) };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new source for the same key is handed over below
  }, [identity]);
  useEffect(() => void (held.latest.source = source));
  useEffect(() => held.start(), [held]);

  const token = useStore(session)?.token;
  const readWith = useRef(token);
  useEffect(() => {
    if (readWith.current !== token) void held.refresh();
    readWith.current = token;
  }, [token, held]);
  return { ...useStore(held.reading), refresh: held.refresh };
}

export interface ListPage<Item> {
  items: Item[];
  next: string | null;
}
type LoadPage<Item> = (after: string | undefined) => Promise<ListPage<Item>>;

export async function loadPages<Item>(load: LoadPage<Item>, most = Infinity): Promise<ListPage<Item>> {
  let { items, next } = await load(undefined);
  for (let pages = 1; next !== null && pages < most; pages++) {
    const page = await load(next);
    [items, next] = [[...items, ...page.items], page.next];
  }
  return { items, next };
}

export interface LiveList<Item> extends Live<ListPage<Item>> {
  more: () => Promise<unknown>;
}

/** A list that grows by a page at a time. */
export function useList<Item>(
  key: unknown,
  load: LoadPage<Item>,
  concerns?: Source<unknown>['concerns'],
): LiveList<Item> {
  const identity = JSON.stringify(key);
  const wanted = useMemo(() => ({ identity, pages: 1 }), [identity]);
  const live = useLive(key, { load: () => loadPages(load, wanted.pages), concerns });
  return {
    ...live,
    more() {
      wanted.pages++;
      return live.refresh();
    },
  };
}
