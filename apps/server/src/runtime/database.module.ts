import 'reflect-metadata';
import { Module } from '@nestjs/common';
import pg from 'pg';
import { Registry } from 'prom-client';
import { DataSource } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { refuseUnfinishedRestore } from '#backup/unfinished-restore';
import { poolOptions } from '#database/connections';
import { AttachmentStore } from '#evidence/attachments/attachment-store';
import { Accounts } from '#identity/accounts';
import { Logbook } from '#logbook/logbook';
import { LossWatch } from '#logbook/loss/loss-watch';
import { readModels } from '#projections/read-models';
import { metered } from './metrics.js';
import { openWatchedLog } from './open-store.js';
import { openPostgres, Postgres } from './postgres.js';
import { SettingsModule } from './settings.module.js';
import { Startup } from './startup.js';
import {
  backgroundPoolToken,
  construct,
  provide,
  recordingPoolToken,
  settingsToken,
  storeToken,
} from './tokens.js';

/** How long a server waits for an answer before it says 503. A command waits as long as it takes. */
const silenceMs = { recording: 4000, readModels: 15_000 };

const optionsFor = (
  { purpose, stop }: Startup,
  { url }: Postgres,
  use: keyof typeof silenceMs,
): pg.PoolConfig => poolOptions(url, purpose === 'serve' ? { silenceMs: silenceMs[use] } : { stop });

async function openRecordingPool(startup: Startup, postgres: Postgres): Promise<pg.Pool> {
  const pool = new pg.Pool(optionsFor(startup, postgres, 'recording')).on('error', startup.onLostConnection);
  startup.onClose(() => pool.end());
  if (startup.purpose !== 'restore') await refuseUnfinishedRestore(pool);
  return pool;
}

async function openReadModels(startup: Startup, postgres: Postgres): Promise<DataSource> {
  const dataSource = await new DataSource({
    type: 'postgres',
    extra: optionsFor(startup, postgres, 'readModels'),
    installExtensions: false,
    poolErrorHandler: startup.onLostConnection,
    entities: readModels,
  }).initialize();
  startup.onClose(() => dataSource.destroy());
  return dataSource;
}

const providers = [
  // A wrong settings file is found before any database starts.
  provide(Postgres, [Startup, settingsToken], (startup, _settings) => openPostgres(startup)),
  provide(recordingPoolToken, [Startup, Postgres], openRecordingPool),
  provide(DataSource, [Startup, Postgres, recordingPoolToken], (startup, postgres, _first) =>
    openReadModels(startup, postgres),
  ),
  provide(backgroundPoolToken, [DataSource], ({ driver }) => (driver as PostgresDriver).master as pg.Pool),
  provide(LossWatch, [Startup, recordingPoolToken, DataSource], (startup, pool, _first) =>
    openWatchedLog(startup, pool),
  ),
  provide(storeToken, [LossWatch, Registry], ({ store }, metrics) => metered(store, metrics)),
  construct(Logbook, storeToken),
  construct(Accounts, recordingPoolToken),
  construct(AttachmentStore, backgroundPoolToken),
];

/** The open databases, and the plain ways into them. It starts no background work, so commands use it too. */
@Module({ imports: [SettingsModule], providers, exports: providers })
export class DatabaseModule {}
