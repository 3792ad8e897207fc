import { rebuild } from '#projections/rebuild';
import { withProgress } from './progress.js';
import { withInstallation } from './with-installation.js';

export async function rebuildReadModels(): Promise<void> {
  await withInstallation('read', ({ dataSource, store }, stop) =>
    withProgress('Rebuilding', (report) => rebuild(dataSource, store, report), stop),
  );
  console.log('The read models are rebuilt.');
}
