import { AttachmentStore } from '#evidence/attachments/attachment-store';
import { EvidenceFault } from '#evidence/evidence-fault';
import { readKeyFile } from '#evidence/log/key-file';
import { readHead, type LogHead } from '#evidence/log/log-head';
import { StoredTree } from '#evidence/log/stored-tree';
import { verifyStore } from '#evidence/log/verify-store';
import { openCheckpoint } from '#evidence/notes/checkpoint';
import type { PublicKey } from '#evidence/notes/public-key';
import { LogWentBackwards } from '#logbook/loss/loss-watch';
import { missingEntriesText } from '#rulebook/missing-entries';
import { Mistake } from '../cli/mistake.js';
import { withProgress } from '../cli/progress.js';
import type { Installation } from '../installation/installation.js';
import { acceptedLosses, keyFileOf } from './open-log.js';

export interface Trust {
  keys: PublicKey[];
  /** Where they came from, to end the sentence "Trusted key: …". */
  source: string;
}

interface OwnTrust extends Trust {
  /** False if only the database vouches for the key. */
  confirmed: boolean;
}

export async function requireHead({ pool }: Installation): Promise<LogHead> {
  const head = await readHead(pool);
  if (head) return head;
  throw new Mistake('The database holds no checkpoint: no server has run on it yet, or it was removed.');
}

/** The database's word for the key counts only if the key file bears it out. */
export async function ownTrust(installation: Installation, { publicKey }: LogHead): Promise<OwnTrust> {
  const file = keyFileOf(installation);
  const privateKey = await readKeyFile(file);
  if (privateKey && !publicKey.belongsTo(privateKey)) {
    throw new EvidenceFault(
      `The database is signed with ${publicKey.label}, which is not the key in ${file}. One of the two was replaced.`,
    );
  }
  const source = privateKey
    ? `the public half of ${file}`
    : 'the one that the database names. WARNING: whoever can rewrite the database can replace this key too. Give yours with --key';
  return { keys: [publicKey], source, confirmed: Boolean(privateKey) };
}

/** Checks the live store, and says what holds. */
export async function checkInstallation(
  installation: Installation,
  { head, keys, earlierNote }: { head: LogHead; keys: PublicKey[]; earlierNote?: string },
  stop: AbortSignal,
): Promise<string[]> {
  const { pool, store } = installation;
  const losses = await acceptedLosses(installation).catch((error: unknown) => {
    throw error instanceof LogWentBackwards
      ? new EvidenceFault(`${error.message} See footplate loss.`)
      : error;
  });
  const latest = openCheckpoint(head.note, keys, 'The stored checkpoint');
  // A false former key gains a forger nothing: it cannot make the events match a checkpoint of yours.
  const earlier = earlierNote
    ? openCheckpoint(earlierNote, [...keys, ...head.formerKeys], 'The earlier checkpoint')
    : undefined;
  const stored = { store, tree: new StoredTree(pool), attachments: new AttachmentStore(pool) };
  const { sealed, unsealed, attachments } = await withProgress('Verifying', (report) =>
    verifyStore(stored, { latest, earlier }, (share) => {
      stop.throwIfAborted();
      report(share);
    }),
  ).catch((error: unknown) => {
    const mayBeTheLoss =
      losses.length > 0 && error instanceof EvidenceFault && /earlier checkpoint/.test(error.message);
    if (!mayBeTheLoss) throw error;
    throw new EvidenceFault(
      `${error.message} It may cover the events of an accepted loss: see footplate loss.`,
    );
  });
  return [
    `OK: the log is as it was signed. Events: ${sealed}. Attachments: ${attachments}.`,
    ...(earlier ? [`It has only grown since the earlier checkpoint, of size ${earlier.size}.`] : []),
    ...(unsealed ? [`Not covered, as they are newer than the last checkpoint: ${unsealed} more.`] : []),
    ...losses.map((loss) => `An accepted loss is on record. ${missingEntriesText(loss).en}`),
  ];
}
