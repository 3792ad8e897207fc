import { generateKeyPairSync } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { Signer } from '../notes/signed-note.js';
import { writeDossier } from './write-dossier.js';

const signer = new Signer('footplate/test', generateKeyPairSync('ed25519').privateKey);

test('a file that fails halfway fails the whole ZIP', async () => {
  async function* content() {
    yield Buffer.from('a beginning');
    throw new Error('The database went away');
  }
  async function* files() {
    yield { name: 'events.jsonl', content: content() };
  }
  await expect(buffer(writeDossier(files(), signer))).rejects.toThrow('went away');
});

test('files are made only as fast as they are read, and no more once the reader leaves', async () => {
  const mebibyte = Buffer.alloc(1 << 20);
  let made = 0;
  let leave;
  const left = new Promise((resolve) => (leave = resolve));
  async function* files() {
    try {
      for (; made < 500; made++) yield { name: `file-${made}`, content: [mebibyte] };
    } finally {
      leave();
    }
  }
  let read = 0;
  for await (const chunk of writeDossier(files(), signer)) {
    read += chunk.length;
    if (read > 10 * mebibyte.length) break;
    await new Promise(setImmediate);
  }
  await left;
  expect(made).toBeLessThan(20);
});
