import type { Text } from '#rulebook/wording';
import type { Block, Column, Content, Field } from './document.js';

export const titleBlock = (content: Content): Block => ({ type: 'title', content });
export const heading = (text: Text): Block => ({ type: 'heading', text });
export const paragraph = (content: Content): Block => ({ type: 'paragraph', content });
export const fieldList = (fields: Field[]): Block => ({ type: 'fields', fields });
export const box = ({ heavy }: { heavy: boolean }, content: Content): Block => ({
  type: 'box',
  heavy,
  content,
});
export const signatureBlock = (note: Text, fields: Field[]): Block => ({ type: 'signature', fields, note });
export const column = (title: Text, share: number): Column => ({ title, share });

/** A headed table. With no rows it says `ifEmpty` instead, or is left out if there is nothing to say. */
export function section(title: Text, columns: Column[], rows: Content[][], ifEmpty?: Text): Block[] {
  if (rows.length > 0) return [heading(title), { type: 'table', columns, rows }];
  return ifEmpty ? [heading(title), paragraph(ifEmpty)] : [];
}
