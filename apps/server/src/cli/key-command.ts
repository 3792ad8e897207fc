import { Command } from 'commander';
import { replaceKey } from '#evidence/log/replace-key';
import { checkInstallation, ownTrust, requireHead } from '../evidence/check-installation.js';
import { readGivenKeys } from '../evidence/given-files.js';
import { keyFileOf } from '../evidence/open-log.js';
import { oneLineErrors } from './options.js';
import { withInstallation } from './with-installation.js';

export async function runKeyCommand(args: string[]): Promise<void> {
  await new Command('footplate key')
    .description('Print the public key that checks checkpoints and dossiers.')
    .configureOutput(oneLineErrors)
    .option('--replace <key>', 'sign with a new key from now on; name the public key that is lost or leaked')
    .action(({ replace }: { replace?: string }) => (replace === undefined ? printKey() : renewKey(replace)))
    .parseAsync(args, { from: 'user' });
}

function printKey(): Promise<void> {
  return withInstallation('read', async (installation) => {
    const { keys, confirmed } = await ownTrust(installation, await requireHead(installation));
    console.log(keys.join('\n'));
    if (confirmed) return;
    console.error(
      `WARNING: ${keyFileOf(installation)} is missing, so this is only the key that the database names. Whoever can rewrite the database can replace it.`,
    );
  });
}

/** The new key must not vouch for anything that the old one did not, so the store is checked first. */
async function renewKey(given: string): Promise<void> {
  const keys = (await readGivenKeys(given)).slice(0, 1);
  await withInstallation('read', async (installation, stop) => {
    await checkInstallation(installation, { head: await requireHead(installation), keys }, stop);
    const file = keyFileOf(installation);
    const { publicKey, setAside } = await replaceKey(installation.pool, file, keys[0]!);
    console.log(publicKey.toString());
    console.error(`The new private key is ${file}. Give it to every server, and take a backup.`);
    if (setAside) console.error(`The old one is now ${setAside}.`);
  });
}
