import type { Style } from './document.js';
import { sheet } from './strips.js';
import { typeface } from './typeface.js';

/** The part of pdfkit's font object that its own `text` uses. It is private, so pdfkit's version is pinned. */
interface EmbeddedFont {
  id: string;
  ref(): unknown;
  encode(text: string): [glyphs: string[], positions: unknown];
}

/**
 * Writes lines that are already measured and placed. pdfkit's `text` would measure and shape each of them
 * three times more, which is most of the time and memory that a long document takes.
 */
export class TextWriter {
  private readonly fonts = new Map<boolean, { font: EmbeddedFont; codes: Map<string, string> }>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  write(text: string, { size, bold = false, muted }: Style, x: number, top: number): void {
    const { font, codes } = this.fonts.get(bold) ?? this.embed(bold);
    let glyphs = '';
    for (const character of text) {
      if (!codes.has(character)) codes.set(character, font.encode(character)[0].join(''));
      glyphs += codes.get(character);
    }
    (this.pdf.page.fonts as Record<string, unknown>)[font.id] ??= font.ref();
    const place = `1 0 0 1 ${x.toFixed(2)} ${(sheet.height - top - size).toFixed(2)} Tm`;
    // pdfkit's y grows downwards, so text is written with that undone.
    const upright = `1 0 0 -1 0 ${sheet.height} cm`;
    const ink = muted ? '0.25 0.25 0.25 rg' : '0 0 0 rg';
    this.pdf.addContent(`q ${upright} ${ink} BT /${font.id} ${size} Tf ${place} <${glyphs}> Tj ET Q`);
  }

  private embed(bold: boolean): { font: EmbeddedFont; codes: Map<string, string> } {
    // pdfkit takes an opened font, though its typings do not say so.
    this.pdf.font(typeface(bold).font as unknown as Buffer);
    const embedded = { font: (this.pdf as unknown as { _font: EmbeddedFont })._font, codes: new Map() };
    this.fonts.set(bold, embedded);
    return embedded;
  }
}
