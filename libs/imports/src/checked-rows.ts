import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { fill } from '#rulebook/wording';
import { UnreadableFile } from '#spreadsheets/sheet';
import { mostUnpackedBytes } from './import-limits.js';
import texts from './texts.json' with { type: 'json' };

export type Checked<Item> = [row: number, item: Item];

/** Keeps what the check has read until it is written: packed, a row takes some tens of bytes. */
export class CheckedRows<Item> {
  private readonly packed: Buffer[] = [];
  private unpackedBytes = 0;

  add(batch: Checked<Item>[]): void {
    const json = Buffer.from(JSON.stringify(batch));
    // In a workbook, any number of cells can point at one long text.
    if ((this.unpackedBytes += json.length) > mostUnpackedBytes) {
      const mebibytes = mostUnpackedBytes / 2 ** 20;
      throw new UnreadableFile('file-too-large', fill(texts.tooMuchText, { mebibytes }));
    }
    // The copy lets go of the larger buffer that zlib wrote into.
    this.packed.push(Buffer.from(deflateRawSync(json, { level: 1 })));
  }

  *batches(): Generator<Checked<Item>[]> {
    for (const batch of this.packed) yield JSON.parse(inflateRawSync(batch).toString()) as Checked<Item>[];
  }
}
