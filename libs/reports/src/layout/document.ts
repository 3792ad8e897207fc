import type { MissingSpan } from '#rulebook/vocabulary/missing-entries';
import type { Language, Text } from '#rulebook/wording';

export const styles = {
  display: { size: 26, bold: true },
  title: { size: 17, bold: true },
  large: { size: 15, bold: true },
  heading: { size: 11, bold: true },
  subtitle: { size: 11 },
  body: { size: 9 },
  strong: { size: 9, bold: true },
  label: { size: 9, muted: true },
  small: { size: 7.5, muted: true },
  column: { size: 7.5, bold: true },
  digest: { size: 7.5 },
} satisfies Record<string, Style>;

export interface Style {
  size: number;
  bold?: boolean;
  muted?: boolean;
}

export interface Passage {
  text: Text;
  style: keyof typeof styles;
}

export type Part = Text | Passage | null | undefined | false;
/** Paragraphs, one below the other. Absent and empty ones are left out. */
export type Content = Part | Part[];

/** An upright sRGB JPEG, as `preparePhoto` makes it. */
export interface Photo {
  jpeg: Uint8Array;
  width: number;
  height: number;
}

export type Column = { title: Text; share: number };
export type Field = [label: Content, value: Content];

export type Block =
  | { type: 'title'; content: Content; qr?: { url: string; alt: Text } }
  /** A `minor` one stands under the heading before it. */
  | { type: 'heading'; text: Text; newPage?: boolean; minor?: boolean }
  | { type: 'paragraph'; content: Content }
  /** A field whose value is null, undefined or false is left out. */
  | { type: 'fields'; fields: Field[] }
  | { type: 'table'; columns: Column[]; rows: Content[][] }
  | { type: 'box'; content: Content; heavy?: boolean }
  | { type: 'signature'; fields: Field[]; note: Text }
  | { type: 'photo'; photo: Photo; caption: Content; alt: Text };

/** Whose paper it is, and in which language. */
export interface Letterhead {
  language: Language;
  operatorName: string;
  /** Every page says that the data is made up. */
  demo?: boolean;
  /** The times that the log went backwards. */
  losses?: (MissingSpan & { open: boolean })[];
}

export interface Document extends Letterhead {
  title: Text;
  /** Stands at the foot of every page. */
  reference: string;
  /** Stands at the head of every page, as "DRAFT" does. */
  stamp?: Text;
  /** The file's creation date. It comes from the data, so the same data gives the same bytes. */
  date: string;
  blocks: Block[];
}

export function styled(style: Passage['style'], text: Text | null | undefined | false): Passage | null {
  return text ? { text, style } : null;
}
