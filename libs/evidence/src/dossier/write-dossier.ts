import { createHash } from 'node:crypto';
import { Readable, type PassThrough } from 'node:stream';
import { finished } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import type { Signer } from '../notes/signed-note.js';
import { dossierFiles, signedText } from './format.js';

export interface DossierFile {
  name: string;
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Photos and PDFs are packed already. */
  compress?: boolean;
}

/**
 * The ZIP of the files, followed by their signed hashes. A file is asked for only when the reader has taken
 * the one before. On a failure the stream is destroyed, so half a dossier never looks like a whole ZIP.
 */
export function writeDossier(files: AsyncIterable<DossierFile>, signer: Signer): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as PassThrough;
  const closed = new AbortController();
  output.once('close', () => closed.abort());
  zip.on('error', (error: Error) => output.destroy(error));

  async function add({ name, content, compress = false }: DossierFile): Promise<string> {
    const hash = createHash('sha256');
    async function* hashed(): AsyncGenerator<Uint8Array> {
      for await (const chunk of content) {
        hash.update(chunk);
        yield chunk;
      }
    }
    const source = Readable.from(hashed(), { objectMode: false });
    zip.addReadStream(source, name, { compress });
    await finished(source, { signal: closed.signal }).finally(() => source.destroy());
    return hash.digest('hex');
  }

  async function addAll(): Promise<void> {
    const sums: Buffer[] = [];
    for await (const file of files) sums.push(Buffer.from(`${await add(file)}  ${file.name}\n`));
    const sha256 = await add({ name: dossierFiles.sums, content: sums, compress: true });
    await add({ name: dossierFiles.signature, content: [Buffer.from(signer.sign(signedText(sha256)))] });
    zip.end();
  }

  addAll().catch((error: Error) => output.destroy(error));
  return output;
}
