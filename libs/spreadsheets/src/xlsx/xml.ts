import { setImmediate as nextTurn } from 'node:timers/promises';
import { cellText } from '../sheet.js';
import { SaxesParser } from 'saxes';
import { damaged } from './archive.js';

const deepest = 64;
const longestWithoutTag = 4 * 1024 * 1024;
/** Above the 32,767 that Excel allows in a cell. What is cut here is too long for any reader anyway. */
const longestCell = 50_000;

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their prefix, which differs from one program to the next. */
export interface Visitor {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Shows the XML to the visitor, and pauses after each piece. */
export async function* visiting(pieces: AsyncIterable<string>, visitor: Visitor): AsyncGenerator<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let depth = 0;
  let withoutTag = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > deepest) throw damaged('nested too deep');
    withoutTag = 0;
    visitor.open(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(local(name));
  });
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('error', (error) => {
    throw damaged(error);
  });
  for await (const piece of pieces) {
    if ((withoutTag += piece.length) > longestWithoutTag) throw damaged('a text without end');
    parser.write(piece);
    yield;
    await nextTurn();
  }
  parser.close();
}

export async function visit(pieces: AsyncIterable<string>, visitor: Visitor): Promise<void> {
  const steps = visiting(pieces, visitor);
  while (!(await steps.next()).done);
}

/** Gathers a cell's value or a string's runs, without the phonetic guides among them. */
export class CellText {
  private gathered = '';
  private inValue = false;
  private inGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.inGuide = true;
    this.inValue = (name === 't' || name === 'v') && !this.inGuide;
  }

  text(text: string): void {
    if (this.inValue && this.gathered.length < longestCell) this.gathered += text.slice(0, longestCell);
  }

  close(name: string): void {
    if (name === 'rPh') this.inGuide = false;
    this.inValue = false;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = '';
    if (!text.includes('_x')) return cellText(text);
    // ECMA-376 Part 1, 22.9.2.19: how characters that XML cannot hold are written.
    return cellText(text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex) => String.fromCharCode(parseInt(hex, 16))));
  }
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escaped(text: string): string {
  return text.replace(
    /[&<>"]|_(?=x[\dA-Fa-f]{4}_)|[^\t\n -\ufffd]/g,
    (found) => entities[found] ?? `_x${found.charCodeAt(0).toString(16).padStart(4, '0').toUpperCase()}_`,
  );
}
