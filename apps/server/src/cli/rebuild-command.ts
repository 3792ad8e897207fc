import { DataSource } from 'typeorm';
import { rebuild } from '#projections/rebuild';
import { storeToken } from '../runtime/tokens.js';
import { withProgress } from './terminal.js';
import { withRuntime } from './with-runtime.js';

export async function rebuildReadModels(): Promise<void> {
  await withRuntime('read', (get, stop) =>
    withProgress('Rebuilding', (report) => rebuild(get(DataSource), get(storeToken), report), stop),
  );
  console.log('The read models are rebuilt.');
}
