import { type Abstract, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DataSource } from 'typeorm';
import type { Site } from '#backup/site';
import { OperatorError } from '#database/errors';
import { EvidenceLog } from '#evidence/log/evidence-log';
import type { PersonRole } from '#identity/account';
import { Accounts } from '#identity/accounts';
import type { Actor } from '#rulebook/vocabulary/actor';
import { DatabaseModule } from '../runtime/database.module.js';
import { readEnvironment } from '../runtime/environment.js';
import { EvidenceLogModule } from '../runtime/evidence-log.module.js';
import { Postgres } from '../runtime/postgres.js';
import { SettingsModule } from '../runtime/settings.module.js';
import { type Purpose, Startup } from '../runtime/startup.js';
import { environmentToken, logToken, recordingPoolToken, storeToken } from '../runtime/tokens.js';
import { stopSignal } from './stop-signal.js';

/** Gives a provider of the runtime's modules by its token. */
export type Get = <T>(token: Abstract<T>) => T;

@Module({ imports: [SettingsModule, DatabaseModule, EvidenceLogModule] })
class CommandModule {}

export async function openRuntime(startup: Startup): Promise<Get> {
  const options = { abortOnError: false, logger: false } as const;
  const context = await startup.open(() => NestFactory.createApplicationContext(CommandModule, options));
  return (token) => context.get(token);
}

/** Does a command's work on the databases, and always closes them. Long work checks `stop` as it goes. */
export async function withRuntime<T>(
  purpose: Exclude<Purpose, 'serve'>,
  work: (get: Get, stop: AbortSignal) => Promise<T>,
): Promise<T> {
  const stop = stopSignal();
  const startup = new Startup(purpose, readEnvironment(), stop);
  const get = await openRuntime(startup);
  try {
    stop.throwIfAborted();
    // The folder may be mistyped, and nothing else would tell.
    const { createdIn } = get(Postgres);
    if (createdIn && purpose === 'change') console.error(`Created a new database in ${createdIn}.`);
    return await work(get, stop);
  } catch (error) {
    // What fails after a stop fails because its connection was closed.
    throw stop.aborted && !(error instanceof OperatorError) ? stop.reason : error;
  } finally {
    await startup.close();
  }
}

export const siteOf = (get: Get): Site => ({
  pool: get(recordingPoolToken),
  store: get(storeToken),
  dataSource: get(DataSource),
  keysDir: get(environmentToken).keysDir,
});

/** The account that `--as` names. */
export async function accountAs(get: Get, username: string, role: PersonRole): Promise<Actor> {
  const account = await get(Accounts).findByUsername(username);
  if (account && !account.disabled && account.roles.includes(role)) return account;
  throw new OperatorError(`--as: ${username} is no enabled account with the ${role} role.`);
}

/** For a command that wrote events. If it cannot seal them, the next server that runs does. */
export async function sealWritten(get: Get): Promise<void> {
  await get(EvidenceLog)
    .sealAll()
    .catch((err: unknown) => get(logToken).warn({ err }, 'The new events are not sealed yet'));
}
