import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildServer } from '../../scripts/build-server.js';

/** Builds the server, and starts the one PostgreSQL on which every spec creates its databases, unless one is named. */
export default async function setUp() {
  await buildServer();
  const { EmbeddedPostgres } =
    await import('../../dist/apps/server/src/runtime/embedded/embedded-postgres.js');
  const scratch = mkdtempSync(path.join(tmpdir(), 'footplate-test-'));
  let postgres;
  if (!process.env.FOOTPLATE_TEST_POSTGRES) {
    postgres = await EmbeddedPostgres.open(path.join(scratch, 'shared'), {
      durable: false,
      postgresBin: process.env.FOOTPLATE_POSTGRES_BIN,
    });
    process.env.FOOTPLATE_TEST_POSTGRES = postgres.url.split('?')[0];
  }
  process.env.FOOTPLATE_TEST_SCRATCH = scratch;

  globalThis.tearDown = async () => {
    if (postgres) delete process.env.FOOTPLATE_TEST_POSTGRES;
    await postgres?.close();
    rmSync(scratch, { recursive: true, force: true });
  };
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => globalThis.tearDown().finally(() => process.exit(1)));
  }
}
