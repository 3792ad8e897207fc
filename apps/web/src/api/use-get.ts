import useSWR, { SWRConfig, type SWRConfiguration, type SWRResponse } from 'swr';
import { session } from './session.js';
import { language } from '../state/language.js';
import { useStore } from '../state/store.js';
import { type Answer, get, type GetRoute, type Params } from './client.js';
import type { Problem } from './problem.js';

// Nothing of one account is left for the next. It is done here, so that the cab's first load needs no SWR.
let owner = session.get()?.account.id;
session.subscribe(() => {
  if (owner === session.get()?.account.id) return;
  owner = session.get()?.account.id;
  const { cache } = SWRConfig.defaultValue;
  for (const key of [...cache.keys()]) cache.delete(key);
});

export type Query<Data> = SWRResponse<Data, Problem>;

/** Reads a route, and again on focus and reconnection. `params` is `{path, query}`, or null to wait. */
export function useGet<Route extends GetRoute>(
  route: Route,
  params?: Params<Route> | null,
  options?: SWRConfiguration<Answer<Route>, Problem>,
): Query<Answer<Route>> {
  const key = [route, params, useStore(language), useStore(session)?.token] as const;
  return useSWR<Answer<Route>, Problem>(params === null ? null : key, () => get(route, params ?? undefined), {
    dedupingInterval: 0,
    shouldRetryOnError: ({ passing, status }: Problem) => passing && status !== 401,
    ...options,
  });
}
