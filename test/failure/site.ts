import path from 'node:path';
import { EmbeddedPostgres } from '../../apps/server/src/runtime/embedded/embedded-postgres.js';
import { startRelay } from '../event-store/relay.js';
import { bodyOf, Client } from '../support/client.js';
import { scratchFolder, type Variables } from '../support/command.js';
import { query } from '../support/database.js';
import { freshEventStore, realEventStoreUrl } from '../support/eventstoredb.js';
import { eventually } from '../support/eventually.js';
import { startGate } from '../support/gate.js';
import { startServer } from '../support/server.js';

/** A server with a gate on either side of it. */
async function startNode(env: Variables) {
  const toDatabase = await startGate(env.DATABASE_URL!);
  const toEventStore = env.EVENTSTORE_URL ? await startRelay(env.EVENTSTORE_URL) : undefined;
  const gated = { ...env, DATABASE_URL: toDatabase.url, EVENTSTORE_URL: toEventStore?.url };
  const server = await startServer({ env: gated }).catch((error) => {
    toDatabase.stop();
    toEventStore?.stop();
    throw error;
  });
  const fromClients = await startGate(server.url);
  return {
    server,
    toDatabase,
    toEventStore,
    fromClients,
    url: new URL(fromClients.url).origin,
    async kill() {
      await server.stop('SIGKILL');
      toDatabase.stop();
      toEventStore?.stop();
      fromClients.stop();
    },
  };
}

export type Site = Awaited<ReturnType<typeof openSite>>;

/** Two servers on a PostgreSQL of their own, with fsync on, and on the real EventStoreDB if one is named. */
export async function openSite() {
  const dataDir = scratchFolder();
  const postgres = await EmbeddedPostgres.open(dataDir);
  const env: Variables = {
    DATABASE_URL: postgres.url,
    EVENTSTORE_URL: realEventStoreUrl && (await freshEventStore()),
    FOOTPLATE_KEYS_DIR: path.join(dataDir, 'keys'),
    FOOTPLATE_LOG_LEVEL: 'error',
  };
  const nodes = await Promise.all([startNode(env), startNode(env)]);
  const outputs = nodes.map(({ server }) => server.output);
  const [driver, depot, investigator] = await Promise.all(
    ['driver', 'depot', 'investigator'].map((role) => nodes[0].server.as(role)),
  );
  return {
    env,
    dataDir,
    nodes,
    accounts: { driver, depot, investigator },
    sql: (sql: string) => query(postgres.url, sql),
    async restart(index: number) {
      nodes[index] = await eventually(() => startNode(env), 180_000);
      outputs.push(nodes[index].server.output);
    },
    /** What the servers have logged as errors, the killed ones included. */
    errors: () => outputs.map(({ stderr }) => stderr).join(''),
    /** Waits until every server gives fresh reads again, with no help from anybody. */
    async recovered() {
      for (const { url } of nodes) {
        const reader = new Client(url, depot.token);
        await eventually(async () => bodyOf(await reader.get('/vehicles?limit=1'), 200), 120_000);
      }
    },
    async close() {
      await Promise.all(nodes.map((node) => node.kill()));
      await postgres.close();
    },
  };
}
