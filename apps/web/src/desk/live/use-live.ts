import { useEffect, useMemo, useRef } from 'react';
import type { Change } from '../../api/change-stream.js';
import { type Answer, get, type GetRoute, type Params } from '../../api/client.js';
import { session } from '../../api/session.js';
import { language } from '../../state/language.js';
import { useStore } from '../../state/store.js';
import { type Reading, type Source, watch } from './watch.js';

export interface Live<Data> extends Reading<Data> {
  refresh: () => Promise<Data | undefined>;
}

type Concerns = Source<unknown>['concerns'];

/** Of an entry or a vehicle. A takeover alone changes neither. */
export const anyChange = ({ vehicles, occurrences }: Change): boolean =>
  vehicles.length + occurrences.length > 0;

/** Any entry, vehicle or act may change any train. */
export const anyTrainChange = (): boolean => true;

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

export function useLiveGet<Route extends GetRoute>(
  route: Route,
  params?: Params<Route>,
  concerns?: Concerns,
): Live<Answer<Route>> {
  return useLive([route, params], { load: () => get(route, params), concerns });
}

export interface ListPage<Item> {
  items: Item[];
  next: string | null;
}
type LoadPage<Item> = (after: string | undefined) => Promise<ListPage<Item>>;

type ItemOf<Route extends GetRoute> = Answer<Route> extends { items: (infer Item)[] } ? Item : never;

export function pagesOf<Route extends GetRoute>(
  route: Route,
  params?: Params<Route>,
): LoadPage<ItemOf<Route>> {
  const { path, query } = (params ?? {}) as { path?: object; query?: object };
  return (after) => get(route, { path, query: { ...query, after } } as never) as Promise<never>;
}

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
export function usePages<Item>(key: unknown, load: LoadPage<Item>, concerns?: Concerns): LiveList<Item> {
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

export function useList<Route extends GetRoute>(
  route: Route,
  params?: Params<Route>,
  concerns?: Concerns,
): LiveList<ItemOf<Route>> {
  return usePages([route, params], pagesOf(route, params), concerns);
}
