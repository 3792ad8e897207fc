import { OperatorError } from '#database/errors';
import { refuseUnfitDatabase } from './database-checks.js';
import { Cluster } from './embedded/cluster.js';
import { EmbeddedPostgres } from './embedded/embedded-postgres.js';
import { demoEnvironment, type Environment } from './environment.js';
import { migrate } from './migrate.js';
import type { Startup } from './startup.js';

/** A PostgreSQL that is running and migrated. */
export abstract class Postgres {
  abstract url: string;
  /** Where the data is, in a sentence for the operator. */
  abstract storage: string;
  /** The folder in which this start had to create it. */
  abstract createdIn?: string;
}

export async function openPostgres(startup: Startup): Promise<Postgres> {
  const { databaseUrl: url, eventStoreUrl } = startup.environment;
  const storage = eventStoreUrl
    ? 'Its events are in EventStoreDB, and the rest in PostgreSQL.'
    : 'Its data is in the PostgreSQL of DATABASE_URL.';
  const postgres = url === undefined ? await openEmbedded(startup) : { url, storage };
  await refuseUnfitDatabase(postgres.url);
  await migrate(postgres.url, startup.stop);
  return postgres;
}

async function openEmbedded(startup: Startup): Promise<Postgres> {
  const { purpose, environment, onLostConnection: onTrouble } = startup;
  const { dataDir, postgresBin } = environment;
  const isNew = !Cluster.existsIn(dataDir);
  if (isNew && (purpose === 'read' || purpose === 'amend')) throw noDatabase(environment);
  const embedded = await EmbeddedPostgres.open(dataDir, {
    serving: purpose === 'serve',
    postgresBin,
    onTrouble,
  });
  startup.onClose(() => embedded.close());
  return {
    url: embedded.url,
    storage: `Its data is in ${dataDir}, on ${embedded.description}.`,
    createdIn: isNew ? dataDir : undefined,
  };
}

function noDatabase(environment: Environment): OperatorError {
  const demo = demoEnvironment(environment).dataDir;
  const hint = Cluster.existsIn(demo) ? ` The demo's folder is ${demo}.` : '';
  return new OperatorError(
    `${environment.dataDir} holds no database. Set FOOTPLATE_DATA_DIR or DATABASE_URL.${hint}`,
  );
}
