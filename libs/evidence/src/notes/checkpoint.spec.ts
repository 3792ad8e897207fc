import { createHash, createPrivateKey, createPublicKey, verify } from 'node:crypto';
import fc from 'fast-check';
import { EvidenceFault } from '../evidence-fault.js';
import { openCheckpoint, signCheckpoint } from './checkpoint.js';
import { PublicKey } from './public-key.js';
import { Signer } from './signed-note.js';

const pkcs8Prefix = Buffer.from('302e020100300506032b657004220420', 'hex');
const keyFrom = (seed) =>
  createPrivateKey({
    key: Buffer.concat([pkcs8Prefix, Buffer.alloc(32, seed)]),
    format: 'der',
    type: 'pkcs8',
  });
const signer = new Signer('footplate/test', keyFrom(1));
const keys = [signer.publicKey];
const root = Buffer.alloc(32, 0xfb);
const encodedRoot = root.toString('base64');
const { note } = signCheckpoint({ size: 1042, root }, signer);
const seeded = { seed: 6962, numRuns: 2000 };

test('a checkpoint and a key are written as the C2SP specifications say', () => {
  const publicKey = createPublicKey(keyFrom(1));
  const typed = Buffer.concat([
    Buffer.of(1),
    publicKey.export({ type: 'spki', format: 'der' }).subarray(-32),
  ]);
  const id = createHash('sha256').update('footplate/test\n').update(typed).digest().subarray(0, 4);
  expect(String(signer.publicKey)).toBe(`footplate/test+${id.toString('hex')}+${typed.toString('base64')}`);

  const [, text, encoded] = /^(.*\n)\n— footplate\/test (\S+)\n$/s.exec(note);
  expect(text).toBe(`footplate/test\n1042\n${encodedRoot}\n`);
  const signature = Buffer.from(encoded, 'base64');
  expect(signature.subarray(0, 4)).toEqual(id);
  expect(verify(null, Buffer.from(text), publicKey, signature.subarray(4))).toBe(true);
});

test('extension lines and the signatures of 16 witnesses are passed over', () => {
  const text = `footplate/test\n7\n${encodedRoot}\nan extension\n`;
  const witnesses = Array.from({ length: 16 }, (_, at) => new Signer(`witness/${at}`, keyFrom(at + 2)));
  const cosignatures = witnesses.map((witness) => witness.sign(text).slice(text.length + 1));
  expect(openCheckpoint(signer.sign(text) + cosignatures.join(''), keys)).toMatchObject({ size: 7, root });
});

test('another key of the same name is refused, and both are named', () => {
  const { publicKey } = new Signer('footplate/test', keyFrom(2));
  expect(() => openCheckpoint(note, [publicKey])).toThrow(
    `not signed by the key ${publicKey.label}. It names ${signer.publicKey.label}.`,
  );
});

test.each([
  [`footplate/other\n7\n${encodedRoot}\n`, 'first line'],
  [`footplate/test\n07\n${encodedRoot}\n`, 'second line'],
  [`footplate/test\n-7\n${encodedRoot}\n`, 'second line'],
  [`footplate/test\n9007199254740993\n${encodedRoot}\n`, 'second line'],
  [`footplate/test\n7\n${root.toString('base64url')}\n`, 'third line'],
  [`footplate/test\n7\n${root.toString('hex')}\n`, 'third line'],
  ['footplate/test\n7\n', 'third line'],
  [`footplate/test\n7\n${encodedRoot}\n\nmore\n`, 'empty line'],
  [`footplate/test\n7\n${encodedRoot}\n\ttab\n`, 'control character'],
])('%j is refused even when signed', (text, cause) => {
  expect(() => openCheckpoint(signer.sign(text), keys)).toThrow(cause);
});

test('a mistyped public key is told apart from a forgery', () => {
  const written = String(signer.publicKey);
  expect(String(PublicKey.parse(` ${written}\r\n`))).toBe(written);
  expect(() => PublicKey.parse(written.replace('test', 'tesd'))).toThrow('mistyped');
  expect(() => PublicKey.parse(written.slice(0, -1))).toThrow('A public key is one line');
});

describe('fuzzing', () => {
  test('any size and root come back as signed', () => {
    const roots = fc.uint8Array({ minLength: 32, maxLength: 32 }).map((bytes) => Buffer.from(bytes));
    const property = fc.property(fc.maxSafeNat(), roots, (size, root) => {
      expect(openCheckpoint(signCheckpoint({ size, root }, signer).note, keys)).toMatchObject({ size, root });
    });
    fc.assert(property, { ...seeded, numRuns: 200 });
  });

  test('no splice of a checkpoint is accepted, and none crashes the parser', () => {
    const signed = Buffer.from(note);
    const inserts = fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      fc.constantFrom('\n', '\n\n', '— ', ' ', '=', '0'),
    );
    const property = fc.property(fc.nat(signed.length), fc.nat(4), inserts, (at, cut, insert) => {
      const spliced = Buffer.concat([signed.subarray(0, at), Buffer.from(insert), signed.subarray(at + cut)]);
      fc.pre(!spliced.equals(signed));
      expect(() => openCheckpoint(spliced, keys)).toThrow(EvidenceFault);
    });
    fc.assert(property, seeded);
  });

  test('a signed text is read only if its first lines are exactly what they are read as', () => {
    const line = (...likely) =>
      fc.oneof(fc.constantFrom(...likely), fc.string({ unit: 'binary', maxLength: 5 }));
    const texts = fc
      .tuple(
        line('footplate/test'),
        line('0', '12', '1e3', ' 1', '0x10', '+1'),
        line(encodedRoot, ` ${encodedRoot}`),
      )
      .map((lines) => `${lines.join('\n')}\n`);
    const property = fc.property(texts, (text) => {
      const open = () => openCheckpoint(signer.sign(text), keys);
      const size = [0, 12].find((count) => text === `footplate/test\n${count}\n${encodedRoot}\n`);
      if (size === undefined) expect(open).toThrow(EvidenceFault);
      else expect(open()).toMatchObject({ size, root });
    });
    fc.assert(property, { ...seeded, numRuns: 500 });
  });
});
