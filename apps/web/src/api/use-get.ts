import type { FetchOptions, MethodResponse, ClientPathsWithMethod } from 'openapi-fetch';
import useSWR, { type SWRConfiguration, type SWRResponse } from 'swr';
import { session } from '../session/session.js';
import { language } from '../shell/language.js';
import { useStore } from '../shell/store.js';
import { api, ask } from './client.js';
import type { Problem } from './problem.js';
import type { paths } from './schema.generated.js';

type Path = ClientPathsWithMethod<typeof api, 'get'>;
export type Answer<Route extends Path> = MethodResponse<typeof api, 'get', Route>;
export type Params<Route extends Path> = FetchOptions<paths[Route]['get']>['params'];
export type Query<Data> = SWRResponse<Data, Problem>;

const get = api.GET as <Data>(route: string, init: object) => Promise<{ data?: Data }>;

/** Reads a route, and again on focus and reconnection. `params` is `{path, query}`, or null to wait. */
export function useGet<Route extends Path>(
  route: Route,
  params?: Params<Route> | null,
  options?: SWRConfiguration<Answer<Route>, Problem>,
): Query<Answer<Route>> {
  const key = [route, params, useStore(language), useStore(session)?.token] as const;
  return useSWR<Answer<Route>, Problem>(
    params === null ? null : key,
    () => ask(get<Answer<Route>>(route, { params })),
    {
      dedupingInterval: 0,
      shouldRetryOnError: ({ passing, status }: Problem) => passing && status !== 401,
      ...options,
    },
  );
}
