import { generateKeyPairSync } from 'node:crypto';
import type pg from 'pg';
import { EvidenceFault } from '../evidence-fault.js';
import { openCheckpoint, signCheckpoint } from '../notes/checkpoint.js';
import type { PublicKey } from '../notes/public-key.js';
import { Signer } from '../notes/signed-note.js';
import { inTransaction } from '#database/transaction';
import { installKey } from './key-file.js';
import { lockLog, readHead, writeHead } from './log-head.js';

/**
 * For a key that is lost or has leaked. The tree and the log's name stay, and the new key signs only the
 * root that `current` signed. Old checkpoints go on holding under the old public key.
 */
export function replaceKey(
  pool: pg.Pool,
  keyFile: string,
  current: PublicKey,
): Promise<{ publicKey: PublicKey; setAside?: string }> {
  return inTransaction(pool, async (sql) => {
    await lockLog(sql);
    const head = await readHead(sql);
    if (!head) throw new EvidenceFault('The stored checkpoint was removed.');
    const checkpoint = openCheckpoint(head.note, [current], 'The stored checkpoint');
    const { privateKey } = generateKeyPairSync('ed25519');
    const signer = new Signer(current.name, privateKey);
    const { publicKey } = signer;
    const { note } = signCheckpoint(checkpoint, signer);
    await writeHead(sql, { publicKey, formerKeys: [...head.formerKeys, current], note });
    return { publicKey, setAside: await installKey(keyFile, privateKey) };
  });
}
