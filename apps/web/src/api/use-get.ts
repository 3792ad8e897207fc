import useSWR, { type SWRConfiguration, type SWRResponse } from 'swr';
import { session } from './session.js';
import { language } from '../state/language.js';
import { useStore } from '../state/store.js';
import { type Answer, get, type GetRoute, type Params } from './client.js';
import type { Problem } from './problem.js';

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
