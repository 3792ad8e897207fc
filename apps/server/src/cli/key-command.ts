import type { Command } from 'commander';
import { replaceKey } from '#evidence/log/replace-key';
import { keyFileOf } from '../runtime/evidence-log.module.js';
import { environmentToken, recordingPoolToken } from '../runtime/tokens.js';
import { checkLog, ownTrust, requireHead } from './check-log.js';
import { readGivenKeys } from './given-files.js';
import { withRuntime } from './with-runtime.js';

export function define(command: Command): void {
  command
    .description('Print the public key that checks checkpoints and dossiers.')
    .option('--replace <key>', 'sign with a new key from now on; name the public key that is lost or leaked')
    .action(({ replace }: { replace?: string }) => (replace === undefined ? printKey() : renewKey(replace)));
}

function printKey(): Promise<void> {
  return withRuntime('read', async (get) => {
    const { keys, confirmed } = await ownTrust(get, await requireHead(get));
    console.log(keys.join('\n'));
    if (confirmed) return;
    console.error(
      `WARNING: ${keyFileOf(get(environmentToken))} is missing, so this is only the key that the database names. Whoever can rewrite the database can replace it.`,
    );
  });
}

/** The new key must not vouch for anything that the old one did not, so the store is checked first. */
async function renewKey(given: string): Promise<void> {
  const keys = (await readGivenKeys(given)).slice(0, 1);
  await withRuntime('read', async (get, stop) => {
    await checkLog(get, { head: await requireHead(get), keys }, stop);
    const file = keyFileOf(get(environmentToken));
    const { publicKey, setAside } = await replaceKey(get(recordingPoolToken), file, keys[0]!);
    console.log(publicKey.toString());
    console.error(`The new private key is ${file}. Give it to every server, and take a backup.`);
    if (setAside) console.error(`The old one is now ${setAside}.`);
  });
}
