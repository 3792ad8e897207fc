import type { Command } from 'commander';
import { enclosedKey, verifyDossier } from '#evidence/dossier/verify-dossier';
import { ZipReader } from '#evidence/dossier/zip-reader';
import { EvidenceFault } from '#evidence/evidence-fault';
import type { Trust } from './check-log.js';
import { readGivenKeys, readGivenText } from './given-files.js';
import { codeOf, OperatorError } from '#database/errors';

interface Options {
  key?: string;
  checkpoint?: string;
}

export function define(command: Command): void {
  command
    .description('Check that nothing was changed, removed or reordered. It exits with 1 if anything was.')
    .argument('[dossier]', 'a ZIP to check, with no server or database; without it, the live store')
    .option('--key <key>', 'the public key to trust, or a file that holds it')
    .option('--checkpoint <file>', 'an earlier checkpoint, which the live store must have only grown from')
    .action(verify);
}

async function verify(dossier: string | undefined, { key, checkpoint }: Options): Promise<void> {
  if (dossier !== undefined && checkpoint !== undefined) {
    throw new OperatorError('--checkpoint is for the live store. Give it without a dossier.');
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
    throw codeOf(error) ? new OperatorError(`Cannot read the dossier ${file}: ${codeOf(error)}.`) : error;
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
  const { withRuntime } = await import('./with-runtime.js');
  const { checkLog, ownTrust, requireHead } = await import('./check-log.js');
  return withRuntime('read', async (get, stop) => {
    const head = await requireHead(get);
    const { keys } = announce(given ?? (await ownTrust(get, head)));
    return checkLog(get, { head, keys, earlierNote }, stop);
  });
}
