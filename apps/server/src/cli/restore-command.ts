import { BackupFile } from '#backup/backup-file';
import { restore, type RestoreOptions } from '#backup/restore';
import { rebuild } from '#projections/rebuild';
import { counted, withProgress } from './terminal.js';
import { siteOf, withRuntime } from './with-runtime.js';

type Flags = RestoreOptions & { check?: boolean };

export async function restoreFrom(name: string, options: Flags): Promise<void> {
  const file = await BackupFile.open(name);
  try {
    const contents = await withProgress('Checking', (report) => file.check(report));
    const summary = `${counted(contents.events, 'event')}, the tables and ${counted(contents.keys.length, 'key')}, as of ${contents.createdAt}`;
    if (options.check) return console.log(`${name} is whole: ${summary}.`);

    await withRuntime('restore', async (get, stop) => {
      const site = siteOf(get);
      const { dataSource, store } = site;
      await withProgress('Restoring', (report) => restore(site, file, contents, options, report), stop);
      console.log(`Restored ${summary}. Sign in with the backup's accounts.`);
      await withProgress('Building the read models', (report) => rebuild(dataSource, store, report), stop);
    });
  } finally {
    await file.close();
  }
}
