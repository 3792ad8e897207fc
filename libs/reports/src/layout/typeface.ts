import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';

interface Glyph {
  id: number;
  advanceWidth: number;
  codePoints: number[];
}

/**
 * DejaVu Sans with one glyph for each character. With no ligatures or kerning, text extracts as it was
 * typed, and a line is exactly as wide as the sum of its characters.
 */
export class Typeface {
  /** What pdfkit embeds: the font, with its shaping replaced. */
  readonly font: Font;
  private readonly glyphs = new Map<string, Glyph>();

  constructor(file: string) {
    const path = createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}`);
    this.font = Object.assign(create(readFileSync(path)) as Font, {
      layout: (text: string) => this.layout(text),
    });
  }

  has(character: string): boolean {
    return this.glyphs.has(character) || this.font.hasGlyphForCodePoint(character.codePointAt(0)!);
  }

  width(text: string, size: number): number {
    let units = 0;
    for (const character of text) units += this.glyph(character).advanceWidth;
    return (units * size) / this.font.unitsPerEm;
  }

  private glyph(character: string): Glyph {
    let glyph = this.glyphs.get(character);
    if (!glyph) {
      const codePoint = character.codePointAt(0)!;
      const { id, advanceWidth } = this.font.glyphForCodePoint(codePoint);
      glyph = { id, advanceWidth, codePoints: [codePoint] };
      if (id !== 0) this.glyphs.set(character, glyph);
    }
    return glyph;
  }

  private layout(text: string): object {
    const glyphs = Array.from(text, (character) => this.glyph(character));
    const positions = glyphs.map(({ advanceWidth }) => ({ xAdvance: advanceWidth, xOffset: 0, yOffset: 0 }));
    return {
      glyphs,
      positions,
      // pdfkit scales the positions in place before it reads this.
      get advanceWidth() {
        return positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0);
      },
    };
  }
}

let regularFace: Typeface | undefined;
let boldFace: Typeface | undefined;

export function typeface(bold = false): Typeface {
  return bold
    ? (boldFace ??= new Typeface('DejaVuSans-Bold.ttf'))
    : (regularFace ??= new Typeface('DejaVuSans.ttf'));
}
