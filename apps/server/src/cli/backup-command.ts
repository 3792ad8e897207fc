import { accessSync, constants, lstatSync, statSync } from 'node:fs';
import path from 'node:path';
import { backUp } from '../backup/back-up.js';
import { counted } from './counted.js';
import { causeOf, Mistake } from './mistake.js';
import { withProgress } from './progress.js';
import { withInstallation } from './with-installation.js';

export async function backUpTo(file: string, { force }: { force?: boolean }): Promise<void> {
  refuseBadPlace(file, force);
  await withInstallation('read', async (installation, stop) => {
    const { events, keys } = await withProgress(
      'Backing up',
      (report) => backUp(installation, file, report),
      stop,
    );
    const megabytes = (statSync(file).size / 1e6).toFixed(1);
    console.log(
      `Wrote ${file} (${megabytes} MB): ${counted(events, 'event')}, the tables and ${counted(keys, 'key')}.`,
    );
    if (keys === 0) {
      const { keysDir } = installation.environment;
      console.error(
        `warning: ${keysDir} holds no signing key. Set FOOTPLATE_KEYS_DIR as it is for the server.`,
      );
    }
  });
}

/** Typing `backup` for `restore` must not put an empty backup in place of the only good one. */
function refuseBadPlace(file: string, force: boolean | undefined): void {
  try {
    accessSync(path.dirname(file), constants.W_OK);
  } catch (error) {
    throw new Mistake(`Cannot write ${file}: ${causeOf(error)}`);
  }
  const existing = lstatSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw new Mistake(`${file} is not a plain file. Name a new file.`);
  if (existing && !force) throw new Mistake(`${file} exists. Name a new file, or replace it with --force.`);
}
