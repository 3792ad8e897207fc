import { crc32 } from 'node:zlib';
import { type Entry, fromBufferPromise, type ZipFile } from 'yauzl';
import { fill, unreadable, UnreadableFile } from '../sheet.js';
import texts from '../texts.json' with { type: 'json' };

const mostParts = 10_000;
const pieceBytes = 64 * 1024;

/** The ZIP that an XLSX file is. A part is unpacked only as it is read, and never past its declared size. */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly parts: Map<string, Entry>,
  ) {}

  static async open(bytes: Buffer, mostUnpackedBytes: number): Promise<Archive> {
    try {
      const zip = await fromBufferPromise(bytes, { validateEntrySizes: true });
      if (zip.entryCount > mostParts) throw damaged(`${zip.entryCount} parts`);
      const parts = new Map<string, Entry>();
      let unpacked = 0;
      for await (const entry of zip.eachEntry()) {
        parts.set(entry.fileName.toLowerCase(), entry);
        unpacked += entry.uncompressedSize;
      }
      if (unpacked <= mostUnpackedBytes) return new Archive(zip, parts);
    } catch (error) {
      throw damaged(error);
    }
    const most = `${mostUnpackedBytes / 2 ** 20} MiB`;
    throw new UnreadableFile('file-too-large', fill(texts.fileMayUnpackTo, { most }));
  }

  has(name: string): boolean {
    return this.parts.has(name.toLowerCase());
  }

  async *text(name: string): AsyncGenerator<string> {
    const entry = this.parts.get(name.toLowerCase());
    if (!entry) throw damaged(`no ${name}`);
    try {
      let decoder;
      let checksum = 0;
      for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[chunk[0]!] ?? 'utf-8';
        decoder ??= new TextDecoder(encoding, { fatal: true });
        checksum = crc32(chunk, checksum);
        for (let at = 0; at < chunk.length; at += pieceBytes) {
          yield decoder.decode(chunk.subarray(at, at + pieceBytes), { stream: true });
        }
      }
      if (checksum !== entry.crc32) throw damaged(`wrong checksum of ${name}`);
    } catch (error) {
      throw damaged(error);
    }
  }
}

export function damaged(cause: unknown): UnreadableFile {
  if (cause instanceof UnreadableFile) return cause;
  const why = (cause instanceof Error ? cause.message : String(cause)).slice(0, 120);
  return unreadable(fill(texts.xlsxFileDamagedOr, { why }));
}
