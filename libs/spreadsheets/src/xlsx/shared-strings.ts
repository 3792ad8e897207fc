import { damaged } from './archive.js';
import { CellText, visit } from './xml.js';

const pageSize = 256;
const mostStrings = 20_000_000;

interface Page {
  bytes: Buffer;
  encoding: 'utf8' | 'utf16le';
  ends: Uint32Array;
}

/** The texts that cells refer to by number. Packed into buffers, they take a fraction of the memory. */
export class SharedStrings {
  private readonly pages: Page[] = [];

  async read(pieces: AsyncIterable<string>): Promise<void> {
    const text = new CellText();
    const waiting: string[] = [];
    await visit(pieces, {
      open: (name) => text.open(name),
      text: (piece) => text.text(piece),
      close: (name) => {
        text.close(name);
        if (name === 'si' && waiting.push(text.take()) === pageSize) this.pack(waiting.splice(0));
      },
    });
    this.pack(waiting);
  }

  at(index: number): string {
    const page = this.pages[Math.floor(index / pageSize)];
    const end = page?.ends[index % pageSize];
    if (!page || end === undefined) throw damaged(`no shared string ${index}`);
    return page.bytes.toString(page.encoding, page.ends[(index % pageSize) - 1] ?? 0, end);
  }

  private pack(texts: string[]): void {
    if (this.pages.length * pageSize > mostStrings) throw damaged('too many shared strings');
    // UTF-8 would turn a lone surrogate into another character without a word.
    const encoding = texts.some((text) => /\p{Surrogate}/u.test(text)) ? 'utf16le' : 'utf8';
    let end = 0;
    const ends = Uint32Array.from(texts, (text) => (end += Buffer.byteLength(text, encoding)));
    this.pages.push({ bytes: Buffer.from(texts.join(''), encoding), encoding, ends });
  }
}
