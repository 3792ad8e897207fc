import { randomBytes } from 'node:crypto';

/** A real server or cluster to test against, without a `streamPrefix`. The tests only ever add streams to it. */
export const realEventStoreUrl = process.env.FOOTPLATE_TEST_EVENTSTORE_URL || undefined;

export const withOptions = (url: string, options: string) =>
  `${url}${url.includes('?') ? '&' : '?'}${options}`;

/** The EVENTSTORE_URL of an empty log on that server: a stream prefix that nobody has used. */
export async function freshEventStore(serverUrl = realEventStoreUrl!): Promise<string> {
  return withOptions(serverUrl, `streamPrefix=test_${randomBytes(8).toString('hex')}`);
}

/**
 * An empty log at `url`: on the real server if one is named, else on a stand-in inside this process.
 * Call `stop` in `afterAll`, after stopping whatever uses it.
 */
export async function startEventStore(serverUrl: string | null = realEventStoreUrl ?? null) {
  const standIn = serverUrl === null ? await startStandIn() : undefined;
  serverUrl ??= standIn!.url;
  return { url: await freshEventStore(serverUrl), serverUrl, stop: async () => standIn?.stop() };
}

async function startStandIn() {
  const { StandInNode } = await import('./eventstoredb-stand-in.js');
  return new StandInNode().start();
}
