import { createHash, createPublicKey, verify, type KeyObject } from 'node:crypto';
import { EvidenceFault } from '../evidence-fault.js';

const ed25519 = 0x01;

/** A named Ed25519 key, as c2sp.org/signed-note defines it. Written `name+id+key`. */
export class PublicKey {
  /** Four bytes that tell keys of one name apart. */
  readonly id: Buffer;
  private readonly typedBytes: Buffer;

  constructor(
    readonly name: string,
    private readonly key: KeyObject,
  ) {
    const bytes = Buffer.from(key.export({ format: 'jwk' }).x!, 'base64url');
    this.typedBytes = Buffer.concat([Buffer.of(ed25519), bytes]);
    this.id = createHash('sha256').update(`${name}\n`).update(this.typedBytes).digest().subarray(0, 4);
  }

  static parse(text: string): PublicKey {
    const [, name, id, encoded] = /^([^\s+\p{Cc}]+)\+([0-9a-f]{8})\+(\S+)$/u.exec(text.trim()) ?? [];
    const bytes = encoded ? decodeBase64(encoded) : null;
    if (!name || bytes?.length !== 33 || bytes[0] !== ed25519) {
      throw new EvidenceFault('A public key is one line: a name, +, 8 hex digits, + and 44 of base64.');
    }
    const jwk = { kty: 'OKP', crv: 'Ed25519', x: bytes.subarray(1).toString('base64url') };
    const key = new PublicKey(name, createPublicKey({ key: jwk, format: 'jwk' }));
    if (key.id.toString('hex') !== id) {
      throw new EvidenceFault('The public key is mistyped: its 8 hex digits do not match the rest.');
    }
    return key;
  }

  /** Name and id, enough to say which key is meant. */
  get label(): string {
    return `${this.name}+${this.id.toString('hex')}`;
  }

  belongsTo(privateKey: KeyObject): boolean {
    return createPublicKey(privateKey).equals(this.key);
  }

  signed(text: string, signature: Buffer): boolean {
    return verify(null, Buffer.from(text), this.key, signature);
  }

  toString(): string {
    return `${this.label}+${this.typedBytes.toString('base64')}`;
  }
}

/** Null unless the text is the one way to write its bytes. Node's own decoder skips what it does not know. */
export function decodeBase64(text: string): Buffer | null {
  const bytes = Buffer.from(text, 'base64');
  return bytes.toString('base64') === text ? bytes : null;
}
