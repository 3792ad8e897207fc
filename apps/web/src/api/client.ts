import createClient, {
  type ClientPathsWithMethod,
  type FetchOptions,
  type MethodResponse,
} from 'openapi-fetch';
import { noteRefusedToken, session } from './session.js';
import { language } from '../state/language.js';
import { store } from '../state/store.js';
import { noteServerTime } from './clock.js';
import { noAnswer, Problem, problemIn } from './problem.js';
import type { components, paths } from './schema.generated.js';
import { noteServerState } from './server-state.js';

/** The API's named shapes: `Schema['VehicleStatus']`. */
export type Schema = components['schemas'];

const baseUrl = '/api/v1';
const timeoutMs = 20_000;

/** Whether the last request got an answer. */
export const reachable = store(navigator.onLine);
addEventListener('offline', () => reachable.set(false));

/** A hotspot's sign-in page answers anything with 200. The API never answers with a page. */
function unlessHotspot(response: Response): Response | null {
  return response.ok && response.headers.get('content-type')?.startsWith('text/html') ? null : response;
}

async function exchange(
  request: Request,
  token: string | undefined,
  signal?: AbortSignal | null,
): Promise<Response> {
  request.headers.set('accept-language', language.get());
  if (token) request.headers.set('authorization', `Bearer ${token}`);
  const response = await fetch(request, { signal }).then(unlessHotspot, () => null);
  if (response) noteServerState(response.headers);
  const problem = response?.ok ? null : response ? await problemIn(response) : noAnswer();
  const calledOff = signal?.aborted && (signal.reason as Error).name !== 'TimeoutError';
  if (!calledOff) reachable.set(problem?.status !== 0);
  if (token && problem?.code === 'invalid-token') noteRefusedToken(token);
  if (problem) throw problem;
  noteServerTime(response!.headers.get('date'));
  return response!;
}

/** Typed from the OpenAPI document. Wrap a call in `ask`. */
export const api = createClient<paths>({
  baseUrl,
  fetch: (request) => exchange(request, session.get()?.token, AbortSignal.timeout(timeoutMs)),
});

/** The answer's body. Throws a `Problem`. */
export async function ask<Data>(call: Promise<{ data?: Data }>): Promise<Data> {
  try {
    return (await call).data as Data;
  } catch (error) {
    // An answer that broke off, or is not JSON, is no answer.
    throw error instanceof Problem ? error : noAnswer();
  }
}

export type GetRoute = ClientPathsWithMethod<typeof api, 'get'>;
export type Answer<Route extends GetRoute> = MethodResponse<typeof api, 'get', Route>;
export type Params<Route extends GetRoute> = FetchOptions<paths[Route]['get']>['params'];

/** Reads a route once. `params` is `{path, query}`. */
export function get<Route extends GetRoute>(route: Route, params?: Params<Route>): Promise<Answer<Route>> {
  const call = api.GET as (route: string, init: object) => Promise<{ data?: Answer<Route> }>;
  return ask(call(route, { params }));
}

/** For files and streams, which JSON types do not describe. It waits as long as `signal` lets it. */
export function send(
  path: string,
  { token, signal, ...init }: RequestInit & { token?: string } = {},
): Promise<Response> {
  return exchange(new Request(baseUrl + path, init), token ?? session.get()?.token, signal);
}
