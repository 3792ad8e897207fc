import { rebuild } from '#projections/rebuild';
import { BackupFile } from '../backup/backup-file.js';
import { restore, type RestoreOptions } from '../backup/restore.js';
import { counted } from './counted.js';
import { withProgress } from './progress.js';
import { withInstallation } from './with-installation.js';

export async function restoreFrom(
  name: string,
  options: RestoreOptions & { check?: boolean },
): Promise<void> {
  const file = await BackupFile.open(name);
  try {
    const contents = await withProgress('Checking', (report) => file.check(report));
    const summary = `${counted(contents.events, 'event')}, the tables and ${counted(contents.keys.length, 'key')}, as of ${contents.createdAt}`;
    if (options.check) return console.log(`${name} is whole: ${summary}.`);

    await withInstallation('restore', async (installation, stop) => {
      const { dataSource, store } = installation;
      await withProgress(
        'Restoring',
        (report) => restore(installation, file, contents, options, report),
        stop,
      );
      console.log(`Restored ${summary}. Sign in with the backup's accounts.`);
      await withProgress('Building the read models', (report) => rebuild(dataSource, store, report), stop);
    });
  } finally {
    await file.close();
  }
}
