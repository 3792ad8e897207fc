import { statSync } from 'node:fs';
import { backUp } from '#backup/back-up';
import { OperatorError } from '#database/errors';
import { LogWentBackwards, LossWatch } from '#logbook/loss/loss-watch';
import { missingEntriesText } from '#rulebook/vocabulary/missing-entries';
import { environmentToken } from '../runtime/tokens.js';
import { version } from '../runtime/version.js';
import { counted, withProgress } from './terminal.js';
import { refuseBadPlace } from './output-file.js';
import { siteOf, withRuntime } from './with-runtime.js';

export async function backUpTo(file: string, { force }: { force?: boolean }): Promise<void> {
  refuseBadPlace(file, force);
  await withRuntime('read', async (get, stop) => {
    const lossWatch = get(LossWatch);
    await lossWatch.losses().catch((error: unknown) => {
      if (!(error instanceof LogWentBackwards)) throw error;
      throw new OperatorError(
        `${error.message} A backup would not say so. Start a server, which puts it on record, and back up then.`,
      );
    });
    const { events, keys } = await withProgress(
      'Backing up',
      (report) => backUp(siteOf(get), file, version, report),
      stop,
    );
    const megabytes = (statSync(file).size / 1e6).toFixed(1);
    console.log(
      `Wrote ${file} (${megabytes} MB): ${counted(events, 'event')}, the tables and ${counted(keys, 'key')}.`,
    );
    if (lossWatch.missing)
      console.error(`warning: ${missingEntriesText(lossWatch.missing).en} See footplate loss.`);
    if (keys === 0) {
      const { keysDir } = get(environmentToken);
      console.error(
        `warning: ${keysDir} holds no signing key. Set FOOTPLATE_KEYS_DIR as it is for the server.`,
      );
    }
  });
}
