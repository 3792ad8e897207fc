import { isUtf8 } from 'node:buffer';
import { createPublicKey, sign, type KeyObject } from 'node:crypto';
import { EvidenceFault } from '../evidence-fault.js';
import { decodeBase64, PublicKey } from './public-key.js';

/** Room for the 16 post-quantum signatures that c2sp.org/signed-note tells a verifier to accept. */
export const longestNote = 256 * 1024;

export class Signer {
  readonly publicKey: PublicKey;

  constructor(
    name: string,
    private readonly privateKey: KeyObject,
  ) {
    this.publicKey = new PublicKey(name, createPublicKey(privateKey));
  }

  /** The signed note of a text that ends in a newline. */
  sign(text: string): string {
    const signature = Buffer.concat([this.publicKey.id, sign(null, Buffer.from(text), this.privateKey)]);
    return `${text}\n— ${this.publicKey.name} ${signature.toString('base64')}\n`;
  }
}

interface Signature {
  label: string;
  bytes: Buffer;
}

/**
 * The note's text, if one of the keys signed it. Others' signatures, such as a witness's, are passed over.
 * `what` names the note in a fault, as in "The checkpoint".
 */
export function openNote(note: Buffer | string, keys: readonly PublicKey[], what: string): string {
  const { text, signatures } = splitNote(Buffer.from(note), what);
  let trusted = false;
  for (const { label, bytes } of signatures) {
    const key = keys.find((known) => known.label === label);
    if (!key) continue;
    if (!key.signed(text, bytes))
      throw new EvidenceFault(`${what} was changed: its signature does not hold.`);
    trusted = true;
  }
  if (trusted) return text;
  const labels = (named: readonly { label: string }[]): string => named.map(({ label }) => label).join(', ');
  throw new EvidenceFault(
    `${what} is not signed by the key ${labels(keys)}. It names ${labels(signatures)}.`,
  );
}

function splitNote(bytes: Buffer, what: string): { text: string; signatures: Signature[] } {
  const malformed = (cause: string): Error => new EvidenceFault(`${what} is not a signed note: ${cause}.`);
  if (bytes.length > longestNote) throw malformed('it is too long');
  if (!isUtf8(bytes)) throw malformed('it is not UTF-8');
  if (bytes.some((byte) => byte < 0x20 && byte !== 0x0a)) throw malformed('it holds a control character');
  const note = bytes.toString();
  const blankLine = note.lastIndexOf('\n\n');
  if (blankLine < 0 || !note.endsWith('\n')) throw malformed('it does not end in a signature line');

  const lines = note.slice(blankLine + 2, -1).split('\n');
  const signatures = lines.map((line) => {
    const [, name, encoded] = /^— ([^\s+\p{Cc}]+) (\S+)$/u.exec(line) ?? [];
    const decoded = encoded ? decodeBase64(encoded) : null;
    if (!decoded || decoded.length <= 4) throw malformed('a signature line is malformed');
    return { label: `${name}+${decoded.toString('hex', 0, 4)}`, bytes: decoded.subarray(4) };
  });
  return { text: note.slice(0, blankLine + 1), signatures };
}
