import { type Language, say } from '#rulebook/wording';
import {
  type Block,
  type Content,
  type Field,
  type Passage,
  type Photo,
  type Style,
  styles,
} from './document.js';
import { wrap } from './wrap.js';

/** A4, in points, with a wider left margin for punching. */
export const sheet = { width: 595.28, height: 841.89, left: 62, right: 45, top: 36, bottom: 36 };
export const textWidth = sheet.width - sheet.left - sheet.right;

/** An element of the structure tree that screen readers follow. */
export class Tag {
  readonly children: Tag[] = [];

  constructor(
    readonly name: string,
    readonly options: { alt?: string; scope?: 'Row' | 'Column' } = {},
  ) {}

  add(name: string, options?: Tag['options']): Tag {
    const child = new Tag(name, options);
    this.children.push(child);
    return child;
  }
}

/** The smallest thing on a page, never split. Without a tag it is decoration. */
export type Piece = { height: number; tag: Tag | null } & (
  | { type: 'line'; text: string; style: Style }
  | { type: 'photo'; photo: Photo; width: number }
  | { type: 'qr'; url: string }
);

/** Columns side by side across the page: a paragraph, a table row, a box. Every block becomes strips. */
export interface Strip {
  columns: { x: number; pieces: Piece[] }[];
  spaceBefore: number;
  padding: number;
  frame?: 'rule' | 'strong-rule' | 'shaded' | 'box' | 'heavy-box';
  keepWithNext?: boolean;
  keepWithPrevious?: 'always' | 'if-short';
  newPage?: boolean;
  /** Repeated above this strip when it starts a page. */
  header?: Strip;
}

const cellInset = 4;
const boxInset = 10;
const labelShare = 0.34;
const qrSize = 84;
const tallestPhoto = 290;

export function linesOf(text: string, style: Style, room: number, tag: Tag | null): Piece[] {
  const height = style.size * 1.36;
  return wrap(text, style, room).map((line) => ({ type: 'line', text: line, style, height, tag }));
}

/** Ties the first two rows together, and the last two. */
const bound = (rows: Strip[]): Strip[] =>
  rows.map((row, index) =>
    index > 0 && (index === 1 || index === rows.length - 1) ? { ...row, keepWithPrevious: 'if-short' } : row,
  );

/** Turns blocks into strips, and builds the structure tree as it goes. */
export class Typesetter {
  readonly root = new Tag('Document');

  constructor(private readonly language: Language) {}

  setAll(blocks: Block[]): Strip[] {
    return blocks.flatMap((block, index) => {
      const strips = this.set(block);
      const [first] = strips;
      const above = blocks[index - 1]?.type;
      if (first && (above === 'box' || above === 'paragraph')) first.spaceBefore ||= boxInset / 2;
      return strips;
    });
  }

  private set(block: Block): Strip[] {
    switch (block.type) {
      case 'title':
        return [this.title(block)];
      case 'heading':
        return [this.heading(block)];
      case 'paragraph': {
        const pieces = this.pieces(block.content, 'body', textWidth - 2 * cellInset, this.root);
        return [{ columns: [{ x: cellInset, pieces }], spaceBefore: 5, padding: 0 }];
      }
      case 'fields':
        return this.fields(block.fields);
      case 'table':
        return this.table(block);
      case 'box': {
        const pieces = this.pieces(block.content, 'body', textWidth - 2 * boxInset, this.root.add('Div'));
        const frame = block.heavy ? 'heavy-box' : 'box';
        return [{ columns: [{ x: boxInset, pieces }], spaceBefore: 8, padding: 7, frame }];
      }
      case 'signature':
        return this.signature(block);
      case 'photo':
        return [this.photo(block)];
    }
  }

  private pieces(content: Content, usual: Passage['style'], room: number, parent: Tag, first = 'P'): Piece[] {
    return [content]
      .flat()
      .flatMap((part) => {
        if (!part) return [];
        const { text, style } =
          typeof part === 'object' && 'style' in part ? part : { text: part, style: usual };
        return [{ text: say(text, this.language), style }];
      })
      .filter(({ text }) => text !== '')
      .flatMap(({ text, style }, index) =>
        linesOf(text, styles[style], room, parent.add(index ? 'P' : first)),
      );
  }

  private title({ content, qr }: Block & { type: 'title' }): Strip {
    const room = textWidth - (qr ? qrSize + boxInset : 0);
    const columns = [{ x: 0, pieces: this.pieces(content, 'title', room, this.root, 'H1') }];
    if (qr) {
      const tag = this.root.add('Figure', { alt: say(qr.alt, this.language) });
      columns.push({ x: textWidth - qrSize, pieces: [{ type: 'qr', url: qr.url, height: qrSize, tag }] });
    }
    return { columns, spaceBefore: 0, padding: 3 };
  }

  private heading({ text, minor, newPage }: Block & { type: 'heading' }): Strip {
    const pieces = this.pieces(text, minor ? 'strong' : 'heading', textWidth, this.root, minor ? 'H3' : 'H2');
    const strip = { columns: [{ x: 0, pieces }], padding: 3, keepWithNext: true, newPage };
    return minor
      ? { ...strip, spaceBefore: 7, frame: 'rule' }
      : { ...strip, spaceBefore: 13, frame: 'strong-rule' };
  }

  private row(table: Tag, shares: number[], cells: Content[], heads: 'Row' | 'Column' | null): Strip {
    const row = table.add('TR');
    const total = shares.reduce((sum, share) => sum + share, 0);
    let edge = 0;
    const columns = shares.map((share, index) => {
      const width = (textWidth * share) / total;
      const isHead = heads === 'Column' || (heads === 'Row' && index === 0);
      const cell = isHead ? row.add('TH', { scope: heads }) : row.add('TD');
      const style = !isHead ? 'body' : heads === 'Row' ? 'label' : 'column';
      const x = edge + cellInset;
      edge += width;
      return { x, pieces: this.pieces(cells[index], style, width - 2 * cellInset, cell) };
    });
    return { columns, spaceBefore: 0, padding: 3, frame: heads === 'Column' ? 'shaded' : 'rule' };
  }

  private fields(fields: Field[]): Strip[] {
    const given = fields.filter(([, value]) => value != null && value !== false);
    if (given.length === 0) return [];
    const table = this.root.add('Table');
    return bound(given.map((field) => this.row(table, [labelShare, 1 - labelShare], field, 'Row')));
  }

  private table({ columns, rows }: Block & { type: 'table' }): Strip[] {
    const table = this.root.add('Table');
    const shares = columns.map(({ share }) => share);
    const titles = columns.map(({ title }) => title);
    const header = this.row(table, shares, titles, 'Column');
    return [
      { ...header, keepWithNext: rows.length > 0 },
      ...bound(rows.map((cells) => ({ ...this.row(table, shares, cells, null), header }))),
    ];
  }

  private signature({ fields, note }: Block & { type: 'signature' }): Strip[] {
    const width = (textWidth - boxInset) / fields.length;
    const section = this.root.add('Div');
    const columns = fields.map(([label, value], index) => ({
      x: boxInset + index * width,
      pieces: [
        ...this.pieces(label, 'small', width - boxInset, section),
        ...this.pieces(value, 'strong', width - boxInset, section),
      ],
    }));
    const below = this.pieces(note, 'small', textWidth, section);
    return [
      { columns, spaceBefore: 16, padding: 8, frame: 'box', keepWithNext: true, keepWithPrevious: 'always' },
      { columns: [{ x: 0, pieces: below }], spaceBefore: 4, padding: 0 },
    ];
  }

  private photo({ photo, caption, alt }: Block & { type: 'photo' }): Strip {
    const room = textWidth - 2 * cellInset;
    const scale = Math.min(room / photo.width, tallestPhoto / photo.height, 1);
    const above = this.pieces(caption, 'small', room, this.root);
    const tag = this.root.add('Figure', { alt: say(alt, this.language) });
    const picture: Piece = {
      type: 'photo',
      photo,
      width: photo.width * scale,
      height: photo.height * scale,
      tag,
    };
    return { columns: [{ x: cellInset, pieces: [...above, picture] }], spaceBefore: 10, padding: 0 };
  }
}
