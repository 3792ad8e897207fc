import 'reflect-metadata';
import path from 'node:path';
import pg from 'pg';
import type { Logger } from 'pino';
import { Registry } from 'prom-client';
import { DataSource } from 'typeorm';
import type { EventStore } from '#event-store/event-store';
import { HeadMarks } from '#event-store/head-marks';
import { PostgresStore } from '#event-store/postgres/postgres-store';
import { LossWatch } from '#logbook/loss/loss-watch';
import { readModels } from '#projections/read-models';
import { causeOf, Mistake } from '../cli/mistake.js';
import { metered, type MeteredStore } from '../health/metered-store.js';
import { poolOptions } from './connections.js';
import { refuseUnfitDatabase } from './database-checks.js';
import { Cluster } from './embedded/cluster.js';
import { EmbeddedPostgres } from './embedded/embedded-postgres.js';
import { demoEnvironment, readEnvironment, type Environment } from './environment.js';
import { createLog } from './log.js';
import { migrate } from './migrate.js';
import { readSettings, type Settings } from './settings.js';
import { refuseOtherStore, rememberEventStoreDb } from './store-in-use.js';
import { refuseUnfinishedRestore } from './unfinished-restore.js';

/** How long a server waits for an answer before it says 503. A command waits as long as it takes. */
const silenceMs = { recording: 4000, readModels: 15_000 };

const demoSettings = { operatorName: 'Minta Vasút Zrt.' };

/** The settings and open databases of one Footplate. Also its Nest injection token. */
export class Installation {
  constructor(
    readonly environment: Environment,
    readonly settings: Settings,
    /** For read models. */
    readonly dataSource: DataSource,
    /** For all that recording needs, so that slow reports cannot use up its connections. */
    readonly pool: pg.Pool,
    readonly store: MeteredStore,
    readonly lossWatch: LossWatch,
    readonly log: Logger,
    /** What /metrics shows. No label may hold personal data. */
    readonly metrics: Registry,
    /** Where the data is, in a sentence for the operator. */
    readonly storage: string,
    readonly close: () => Promise<void>,
  ) {}
}

/**
 * - `serve`: queries have deadlines, and no other server may use the same data folder.
 * - `change`: a command that writes, and makes a database if there is none. `amend`: one that needs the log to exist.
 * - `read`: one that needs it too, and appends nothing.
 * - `restore`: the only purpose for which a half-restored installation opens.
 */
export type Purpose = 'serve' | 'change' | 'amend' | 'read' | 'restore';

interface Opening {
  /** Code that is loading meanwhile. It can hold the event loop for longer than a connection may take. */
  loading?: Promise<unknown>;
  /** Cancels a command's queries, and a server's migration. */
  stop?: AbortSignal;
}

export async function openInstallation(
  purpose: Purpose = 'change',
  environment: Environment = readEnvironment(),
  { loading, stop }: Opening = {},
): Promise<Installation> {
  const settings = await readSettings(environment.settingsFile, environment.demo ? demoSettings : {});
  const log = createLog(environment.logLevel);
  const serving = purpose === 'serve';
  let closing = false;
  // A connection that is being closed may yet hear that the embedded database stops.
  const onTrouble = (err: unknown): void =>
    log[closing ? 'debug' : 'warn']({ err }, 'Lost a connection to PostgreSQL');

  const closers: (() => Promise<void>)[] = [];
  const close = async (): Promise<void> => {
    closing = true;
    for (const closer of closers.splice(0).reverse()) {
      await closer().catch((err: unknown) => log.warn({ err }, 'Could not close cleanly'));
    }
  };

  try {
    let url = environment.databaseUrl;
    let storage = environment.eventStoreUrl
      ? 'Its events are in EventStoreDB, and the rest in PostgreSQL.'
      : 'Its data is in the PostgreSQL of DATABASE_URL.';
    if (url === undefined) {
      const isNew = !Cluster.existsIn(environment.dataDir);
      if (isNew && (purpose === 'read' || purpose === 'amend')) throw noDatabase(environment);
      const { dataDir, postgresBin } = environment;
      const embedded = await EmbeddedPostgres.open(dataDir, { serving, postgresBin, onTrouble });
      storage = `Its data is in ${dataDir}, on ${embedded.description}.`;
      closers.push(() => embedded.close());
      url = embedded.url;
      // The folder may be mistyped, and nothing else would tell.
      if (isNew && purpose === 'change') console.error(`Created a new database in ${environment.dataDir}.`);
    }
    await loading;
    await refuseUnfitDatabase(url);
    await migrate(url, stop);

    const pool = new pg.Pool(poolOptions(url, serving ? { silenceMs: silenceMs.recording } : { stop }));
    pool.on('error', onTrouble);
    closers.push(() => pool.end());
    if (purpose !== 'restore') await refuseUnfinishedRestore(pool);

    const dataSource = await new DataSource({
      type: 'postgres',
      extra: poolOptions(url, serving ? { silenceMs: silenceMs.readModels } : { stop }),
      installExtensions: false,
      poolErrorHandler: onTrouble,
      entities: readModels,
    }).initialize();
    closers.push(() => dataSource.destroy());

    const metrics = new Registry();
    const marks = await headMarksOf(environment, pool);
    const records = purpose !== 'read' && purpose !== 'restore';
    const lossWatch = new LossWatch(await openStore(environment, pool), marks, records);
    const store = metered(lossWatch.store, metrics);
    closers.push(() => lossWatch.sync());
    closers.push(() => store.close());
    if (environment.eventStoreUrl) await rememberEventStoreDb(pool);
    return new Installation(
      environment,
      settings,
      dataSource,
      pool,
      store,
      lossWatch,
      log,
      metrics,
      storage,
      close,
    );
  } catch (error) {
    await close();
    throw stop?.aborted ? stop.reason : error;
  }
}

/** Beside the key, which they keep from signing a second history. A keys folder may be mounted read-only. */
async function headMarksOf({ keysDir, dataDir }: Environment, pool: pg.Pool): Promise<HeadMarks> {
  const { rows } = await pool.query<{ id: string }>('SELECT id FROM log_identity');
  const log = encodeURIComponent(rows[0]!.id);
  return new HeadMarks([keysDir, dataDir].map((folder) => path.join(folder, 'acknowledged', `log-${log}`)));
}

function noDatabase(environment: Environment): Mistake {
  const demo = demoEnvironment(environment).dataDir;
  const hint = Cluster.existsIn(demo) ? ` The demo's folder is ${demo}.` : '';
  return new Mistake(
    `${environment.dataDir} holds no database. Set FOOTPLATE_DATA_DIR or DATABASE_URL.${hint}`,
  );
}

async function openStore({ eventStoreUrl }: Environment, pool: pg.Pool): Promise<EventStore> {
  await refuseOtherStore(pool, eventStoreUrl !== undefined);
  if (eventStoreUrl === undefined) return new PostgresStore(pool, { placing: true });
  const { openEventStoreDb } = await import('#event-store/eventstoredb/eventstoredb-store');
  try {
    return await openEventStoreDb(eventStoreUrl);
  } catch (error) {
    throw new Mistake(`Cannot use EventStoreDB (EVENTSTORE_URL): ${causeOf(error)}`);
  }
}
