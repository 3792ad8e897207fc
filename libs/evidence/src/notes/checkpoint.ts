import { EvidenceFault } from '../evidence-fault.js';
import { hashLength, type TreeHead } from '../merkle/hashes.js';
import { decodeBase64, type PublicKey } from './public-key.js';
import { openNote, type Signer } from './signed-note.js';

/** A tree head in the format of c2sp.org/tlog-checkpoint. Its origin is the name of the log's key. */
export interface Checkpoint extends TreeHead {
  /** The signed note, as it is handed out. */
  note: string;
}

export function signCheckpoint({ size, root }: TreeHead, signer: Signer): Checkpoint {
  return { size, root, note: signer.sign(`${signer.publicKey.name}\n${size}\n${root.toString('base64')}\n`) };
}

export function openCheckpoint(
  note: Buffer | string,
  keys: readonly PublicKey[],
  what = 'The checkpoint',
): Checkpoint {
  const malformed = (cause: string): Error => new EvidenceFault(`${what} is malformed: ${cause}.`);
  const lines = openNote(note, keys, what).slice(0, -1).split('\n');
  const [origin, size = '', encodedRoot = ''] = lines;
  if (lines.includes('')) throw malformed('it has an empty line');
  if (!keys.some(({ name }) => name === origin)) throw malformed('its first line does not name this log');
  if (!/^(0|[1-9]\d*)$/.test(size) || !Number.isSafeInteger(Number(size))) {
    throw malformed('its second line is not a count of events');
  }
  const root = decodeBase64(encodedRoot);
  if (root?.length !== hashLength) throw malformed('its third line is not a SHA-256 hash in base64');
  return { size: Number(size), root, note: note.toString() };
}
