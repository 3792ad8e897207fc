import { fill, say } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import { type Document, styles } from './document.js';
import { linesOf, type Piece, sheet, type Strip, type Tag, textWidth, Typesetter } from './strips.js';
import { typeface } from './typeface.js';

export interface Page {
  frames: { frame: NonNullable<Strip['frame']>; y: number; height: number }[];
  pieces: { x: number; y: number; piece: Piece }[];
}

/** A strip up to this height moves to the next page whole. A taller one is split between its lines. */
const tallestUnsplit = 200;
/** How much of a strip that will be split must fit, so that no single line is left behind. */
const leastStart = 60;

const sum = (pieces: Piece[]): number => pieces.reduce((total, { height }) => total + height, 0);

function heightOf({ columns, padding }: Strip): number {
  return Math.max(...columns.map(({ pieces }) => sum(pieces))) + 2 * padding;
}

/** No signature stands alone on a page, and no short first or last row is parted from its table. */
function holdsNext(strip: Strip, next: Strip | undefined): boolean {
  if (strip.keepWithNext || next?.keepWithPrevious === 'always') return true;
  return next?.keepWithPrevious === 'if-short' && heightOf(strip) + heightOf(next) <= 2 * leastStart;
}

function neededToStart(strips: Strip[], index: number): number {
  const strip = strips[index];
  if (!strip) return 0;
  const height = heightOf(strip);
  const hasPhoto = strip.columns.some(({ pieces }) => pieces.at(-1)?.type === 'photo');
  if (height > tallestUnsplit && !hasPhoto) return strip.spaceBefore + leastStart;
  return (
    strip.spaceBefore + height + (holdsNext(strip, strips[index + 1]) ? neededToStart(strips, index + 1) : 0)
  );
}

class Flow {
  readonly pages: Page[] = [];
  private page!: Page;
  private y = 0;

  constructor(
    private readonly top: number,
    private readonly bottom: number,
  ) {
    this.turn();
  }

  add(strip: Strip, needed: number): void {
    if (this.y > this.top && (strip.newPage || this.y + needed > this.bottom)) this.turn(strip.header);
    if (this.y > this.top) this.y += strip.spaceBefore;
    const placed = strip.columns.map(() => 0);
    while (!this.place(strip, placed, true)) this.turn(strip.header);
  }

  private turn(header?: Strip): void {
    this.page = { frames: [], pieces: [] };
    this.pages.push(this.page);
    this.y = this.top;
    if (header)
      this.place(
        header,
        header.columns.map(() => 0),
        false,
      );
  }

  /** Places what fits, counting it in `placed`, and says whether that was all. */
  private place({ columns, padding, frame }: Strip, placed: number[], tagged: boolean): boolean {
    const start = this.y + padding;
    let end = start;
    columns.forEach(({ x, pieces }, column) => {
      let y = start;
      for (let piece; (piece = pieces[placed[column]!]); placed[column]!++) {
        if (y > start && y + piece.height + padding > this.bottom + 0.01) break;
        this.page.pieces.push({ x: sheet.left + x, y, piece: tagged ? piece : { ...piece, tag: null } });
        y += piece.height;
      }
      end = Math.max(end, y);
    });
    if (frame) this.page.frames.push({ frame, y: this.y, height: end + padding - this.y });
    this.y = end + padding;
    return columns.every(({ pieces }, column) => placed[column] === pieces.length);
  }
}

function stack(page: Page, pieces: Piece[], top: number, side: 'left' | 'right'): void {
  let y = top;
  for (const piece of pieces) {
    const width = piece.type === 'line' ? typeface(piece.style.bold).width(piece.text, piece.style.size) : 0;
    page.pieces.push({ x: sheet.left + (side === 'left' ? 0 : textWidth - width), y, piece });
    y += piece.height;
  }
}

/** Decides where everything stands, with the head and foot of each page. Draws nothing. */
export function layOut(document: Document): { pages: Page[]; structure: Tag } {
  const { language } = document;
  const wide = textWidth * 0.72;
  const narrow = textWidth * 0.26;
  const operator = [
    ...linesOf(document.operatorName, styles.strong, wide, null),
    ...(document.demo ? linesOf(texts.demo[language], styles.column, wide, null) : []),
  ];
  const stamp = linesOf(say(document.stamp ?? '', language), styles.strong, narrow, null);
  const foot = linesOf(`${say(document.title, language)} · ${document.reference}`, styles.small, wide, null);
  const headHeight = Math.max(sum(operator), sum(stamp)) + 3;
  const footTop = sheet.height - sheet.bottom - sum(foot);

  const typesetter = new Typesetter(language);
  const strips = typesetter.setAll(document.blocks);
  const flow = new Flow(sheet.top + headHeight + 12, footTop - 12);
  strips.forEach((strip, index) => flow.add(strip, neededToStart(strips, index)));

  const count = flow.pages.length;
  flow.pages.forEach((page, index) => {
    const number = fill(texts.pageNumber, { index: index + 1, count })[language];
    stack(page, operator, sheet.top, 'left');
    stack(page, stamp, sheet.top, 'right');
    stack(page, foot, footTop, 'left');
    stack(page, linesOf(number, styles.small, narrow, null), footTop, 'right');
    page.frames.push(
      { frame: 'rule', y: sheet.top, height: headHeight },
      { frame: 'rule', y: footTop - 4, height: 0 },
    );
  });
  return { pages: flow.pages, structure: typesetter.root };
}
