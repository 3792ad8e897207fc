import { createHash } from 'node:crypto';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { EvidenceFault } from '../evidence-fault.js';

/** An event is at most 1 MiB of JSON with its assessment. Past this, a line is not one of ours. */
const longestLine = 16 << 20;

/** Reads a ZIP that nobody vouches for yet. Nothing is unpacked to disk or held whole unless it is small. */
export class ZipReader {
  private constructor(
    private readonly zip: yauzl.ZipFile,
    private readonly entries: Map<string, yauzl.Entry>,
  ) {}

  static async open(file: string): Promise<ZipReader> {
    const open = promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open);
    const zip = await open(file, { autoClose: false }).catch((error: NodeJS.ErrnoException) => {
      throw error.syscall ? error : notAZip(error);
    });
    const entries = new Map<string, yauzl.Entry>();
    try {
      await new Promise((resolve, reject) => {
        zip.on('end', resolve).on('error', (error: Error) => reject(notAZip(error)));
        zip.on('entry', (entry: yauzl.Entry) => {
          const name = nameOf(entry);
          // Programs differ in which of the two they show.
          if (entries.has(name)) reject(new EvidenceFault(`The file ${name} was added a second time.`));
          if (!name.endsWith('/') || entry.uncompressedSize > 0) entries.set(name, entry);
        });
      });
    } catch (error) {
      zip.close();
      throw error;
    }
    return new ZipReader(zip, entries);
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  async small(name: string, longest: number): Promise<Buffer> {
    if (this.entry(name).uncompressedSize > longest) throw changed(name, 'it is too long');
    return buffer(this.chunks(name));
  }

  async sha256(name: string): Promise<string> {
    const hash = createHash('sha256');
    for await (const chunk of this.chunks(name)) hash.update(chunk);
    return hash.digest('hex');
  }

  /** The exact bytes between newlines. */
  async *lines(name: string): AsyncGenerator<Buffer> {
    let rest: Buffer = Buffer.alloc(0);
    for await (const chunk of this.chunks(name)) {
      rest = Buffer.concat([rest, chunk]);
      for (let end = rest.indexOf(0x0a); end >= 0; end = rest.indexOf(0x0a)) {
        yield rest.subarray(0, end);
        rest = rest.subarray(end + 1);
      }
      if (rest.length > longestLine) throw changed(name, 'a line is too long');
    }
    if (rest.length > 0) yield rest;
  }

  close(): void {
    this.zip.close();
  }

  private entry(name: string): yauzl.Entry {
    const entry = this.entries.get(name);
    if (!entry) throw new EvidenceFault(`The file ${name} was removed.`);
    return entry;
  }

  private async *chunks(name: string): AsyncGenerator<Buffer> {
    const entry = this.entry(name);
    try {
      yield* await new Promise<Readable>((resolve, reject) =>
        this.zip.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream))),
      );
    } catch (error) {
      throw changed(name, `it cannot be unpacked (${(error as Error).message})`);
    }
  }
}

/** Some programs that pack a folder again write UTF-8 names without saying so, and macOS splits off accents. */
function nameOf({ fileName, fileNameRaw }: yauzl.Entry): string {
  const asUtf8 = fileNameRaw.toString();
  return (asUtf8.includes('\uFFFD') ? fileName : asUtf8.replaceAll('\\', '/')).normalize('NFC');
}

const changed = (name: string, cause: string): Error =>
  new EvidenceFault(`The file ${name} was changed: ${cause}.`);

const notAZip = (error: Error): Error =>
  new EvidenceFault(`This is not a whole ZIP file; was its download cut off? (${error.message})`);
