import { OperatorError } from '#database/errors';
import { AttachmentStore } from '#evidence/attachments/attachment-store';
import { EvidenceFault } from '#evidence/evidence-fault';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { readKeyFile } from '#evidence/log/key-file';
import type { LogHead } from '#evidence/log/log-head';
import { StoredTree } from '#evidence/log/stored-tree';
import { verifyStore } from '#evidence/log/verify-store';
import { openCheckpoint } from '#evidence/notes/checkpoint';
import type { PublicKey } from '#evidence/notes/public-key';
import { LogWentBackwards, LossWatch } from '#logbook/loss/loss-watch';
import { missingEntriesText } from '#rulebook/vocabulary/missing-entries';
import { acceptedLosses, keyFileOf } from '../runtime/evidence-log.module.js';
import { environmentToken } from '../runtime/tokens.js';
import { withProgress } from './terminal.js';
import { type Get, siteOf } from './with-runtime.js';

export interface Trust {
  keys: PublicKey[];
  /** Where they came from, to end the sentence "Trusted key: …". */
  source: string;
}

export async function requireHead(get: Get): Promise<LogHead> {
  const head = await get(EvidenceLog).head();
  if (head) return head;
  throw new OperatorError(
    'The database holds no checkpoint: no server has run on it yet, or it was removed.',
  );
}

/** The database's word for the key counts only if the key file bears it out: that is `confirmed`. */
export async function ownTrust(get: Get, { publicKey }: LogHead): Promise<Trust & { confirmed: boolean }> {
  const file = keyFileOf(get(environmentToken));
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
export async function checkLog(
  get: Get,
  { head, keys, earlierNote }: { head: LogHead; keys: PublicKey[]; earlierNote?: string },
  stop: AbortSignal,
): Promise<string[]> {
  const { pool, store } = siteOf(get);
  const losses = await acceptedLosses(get(LossWatch)).catch((error: unknown) => {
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
