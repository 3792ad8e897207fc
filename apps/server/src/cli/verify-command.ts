import { Command } from 'commander';
import { enclosedKey, verifyDossier } from '#evidence/dossier/verify-dossier';
import { ZipReader } from '#evidence/dossier/zip-reader';
import { EvidenceFault } from '#evidence/evidence-fault';
import type { Trust } from '../evidence/check-installation.js';
import { readGivenKeys, readGivenText } from '../evidence/given-files.js';
import { codeOf, Mistake } from './mistake.js';
import { oneLineErrors } from './options.js';

interface Options {
  key?: string;
  checkpoint?: string;
}

export async function runVerifyCommand(args: string[]): Promise<void> {
  await new Command('footplate verify')
    .description('Check that nothing was changed, removed or reordered. It exits with 1 if anything was.')
    .configureOutput(oneLineErrors)
    .argument('[dossier]', 'a ZIP to check, with no server or database; without it, the live store')
    .option('--key <key>', 'the public key to trust, or a file that holds it')
    .option('--checkpoint <file>', 'an earlier checkpoint, which the live store must have only grown from')
    .action(verify)
    .parseAsync(args, { from: 'user' });
}

async function verify(dossier: string | undefined, { key, checkpoint }: Options): Promise<void> {
  if (dossier !== undefined && checkpoint !== undefined) {
    throw new Mistake('--checkpoint is for the live store. Give it without a dossier.');
  }
  const given =
    key === undefined ? undefined : { keys: await readGivenKeys(key), source: 'given with --key' };
  try {
    const lines = await (dossier === undefined
      ? checkStore(given, checkpoint)
      : checkDossier(dossier, given));
    console.log(lines.join('\n'));
  } catch (error) {
    if (!(error instanceof EvidenceFault)) throw error;
    // A name in the message may be a forger's, and a terminal would obey its control characters.
    console.error(`FAILED: ${error.message.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '?')}`);
    process.exitCode = 1;
  }
}

function announce(trust: Trust): Trust {
  for (const key of trust.keys) console.log(`Trusted key: ${key.toString()}`);
  console.log(`It is ${trust.source}.`);
  return trust;
}

async function checkDossier(file: string, given?: Trust): Promise<string[]> {
  const zip = await ZipReader.open(file).catch((error: unknown) => {
    throw codeOf(error) ? new Mistake(`Cannot read the dossier ${file}: ${codeOf(error)}.`) : error;
  });
  try {
    const source =
      'the one in the dossier itself. WARNING: a forger would enclose their own. Get the key from the operator and give it with --key';
    const { keys } = announce(given ?? { keys: [await enclosedKey(zip)], source });
    const { events, attachments, files, checkpoint } = await verifyDossier(zip, keys);
    return [
      `OK: the dossier is as it was signed. Events: ${events}. Attachments: ${attachments}. Files: ${files}.`,
      events === checkpoint.size
        ? 'It holds every event that the log had at its checkpoint.'
        : `It is a selection from a log of ${checkpoint.size} events: this does not prove that nothing was left out.`,
    ];
  } finally {
    zip.close();
  }
}

async function checkStore(given?: Trust, checkpointFile?: string): Promise<string[]> {
  const earlierNote =
    checkpointFile === undefined ? undefined : await readGivenText(checkpointFile, '--checkpoint');
  const { withInstallation } = await import('./with-installation.js');
  const { checkInstallation, ownTrust, requireHead } = await import('../evidence/check-installation.js');
  return withInstallation('read', async (installation, stop) => {
    const head = await requireHead(installation);
    const { keys } = announce(given ?? (await ownTrust(installation, head)));
    return checkInstallation(installation, { head, keys, earlierNote }, stop);
  });
}
