import type { Abstract, FactoryProvider, Type } from '@nestjs/common';
import type { Pool } from 'pg';
import type { Logger } from 'pino';
import type { Environment } from './environment.js';
import type { MeteredStore } from './metrics.js';
import type { Settings } from './settings.js';

/** What Nest injects a value by when that has no class of its own. */
export const token = <T>(name: string): Abstract<T> =>
  Object.defineProperty(function () {}, 'name', { value: name });

export const environmentToken = token<Environment>('Environment');
export const settingsToken = token<Settings>('Settings');
export const logToken = token<Logger>('Log');
/** For all that recording needs, so that slow reports cannot use up its connections. */
export const recordingPoolToken = token<Pool>('RecordingPool');
/** The read models' connections, which large files and background work share. */
export const backgroundPoolToken = token<Pool>('BackgroundPool');
export const storeToken = token<MeteredStore>('EventStore');

type Tokens<Values extends unknown[]> = { [Place in keyof Values]: Abstract<Values[Place]> };

/** A provider that is made from others. */
export function provide<T, Values extends unknown[]>(
  provided: Abstract<T>,
  inject: [...Tokens<Values>],
  useFactory: (...values: Values) => T | Promise<T>,
): FactoryProvider<T> {
  return { provide: provided, inject, useFactory };
}

/** A provider of a library's class, which knows nothing of Nest. */
export function construct<T, Values extends unknown[]>(
  type: new (...values: Values) => T,
  ...inject: NoInfer<Tokens<Values>>
): FactoryProvider<T> {
  return { provide: type, inject: inject as Type[], useFactory: (...values: Values) => new type(...values) };
}
