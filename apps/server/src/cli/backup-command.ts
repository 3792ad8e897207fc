import { statSync } from 'node:fs';
import { LogWentBackwards } from '#logbook/loss/loss-watch';
import { missingEntriesText } from '#rulebook/missing-entries';
import { backUp } from '../backup/back-up.js';
import { counted } from './counted.js';
import { Mistake } from './mistake.js';
import { refuseBadPlace } from './output-file.js';
import { withProgress } from './progress.js';
import { withInstallation } from './with-installation.js';

export async function backUpTo(file: string, { force }: { force?: boolean }): Promise<void> {
  refuseBadPlace(file, force);
  await withInstallation('read', async (installation, stop) => {
    const { lossWatch } = installation;
    await lossWatch.losses().catch((error: unknown) => {
      if (!(error instanceof LogWentBackwards)) throw error;
      throw new Mistake(
        `${error.message} A backup would not say so. Start a server, which puts it on record, and back up then.`,
      );
    });
    const { events, keys } = await withProgress(
      'Backing up',
      (report) => backUp(installation, file, report),
      stop,
    );
    const megabytes = (statSync(file).size / 1e6).toFixed(1);
    console.log(
      `Wrote ${file} (${megabytes} MB): ${counted(events, 'event')}, the tables and ${counted(keys, 'key')}.`,
    );
    if (lossWatch.missing)
      console.error(`warning: ${missingEntriesText(lossWatch.missing).en} See footplate loss.`);
    if (keys === 0) {
      const { keysDir } = installation.environment;
      console.error(
        `warning: ${keysDir} holds no signing key. Set FOOTPLATE_KEYS_DIR as it is for the server.`,
      );
    }
  });
}
