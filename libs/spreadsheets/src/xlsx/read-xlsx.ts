import { posix } from 'node:path';
import { unreadable, type Workbook } from '../sheet.js';
import texts from '../texts.json' with { type: 'json' };
import { Archive, damaged } from './archive.js';
import { readDateStyles } from './date-cells.js';
import { SharedStrings } from './shared-strings.js';
import { type Book, XlsxSheet } from './xlsx-sheet.js';
import { visit } from './xml.js';

const mostRelations = 2000;

interface Relation {
  id?: string;
  /** The last word of its type, which the strict and the transitional format share. */
  type: string;
  part: string;
}

export async function readXlsx(bytes: Buffer, mostUnpackedBytes: number): Promise<Workbook> {
  const archive = await Archive.open(bytes, mostUnpackedBytes);
  const main = (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.part;
  if (!main?.endsWith('.xml')) throw notXlsx();

  const relations = await relationsOf(archive, main);
  const book: Book = { archive, strings: new SharedStrings(), dateStyles: [], from1904: false };
  const sheets: XlsxSheet[] = [];
  await visit(archive.text(main), {
    open(element, attributes) {
      if (element === 'workbookPr') book.from1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (element !== 'sheet') return;
      if (sheets.length > mostRelations) throw damaged('too many sheets');
      const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
      const part = relations.find((relation) => relation.id === id && relation.type === 'worksheet')?.part;
      const { name = '', state = 'visible' } = attributes;
      if (part) sheets.push(new XlsxSheet(name, state !== 'visible', part, book));
    },
  });
  if (sheets.length === 0) throw notXlsx();
  if (new Set(relations.map(({ part }) => part)).size < sheets.length) throw damaged('sheets share a part');

  const partOf = (wanted: string): string | undefined =>
    relations.find(({ type, part }) => type === wanted && archive.has(part))?.part;
  const [strings, styles] = [partOf('sharedStrings'), partOf('styles')];
  if (strings) await book.strings.read(archive.text(strings));
  if (styles) book.dateStyles = await readDateStyles(archive.text(styles));
  return { format: 'xlsx', sheets };
}

async function relationsOf(archive: Archive, owner: string): Promise<Relation[]> {
  const folder = posix.dirname(owner);
  const list = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const relations: Relation[] = [];
  if (!archive.has(list)) return relations;
  await visit(archive.text(list), {
    open(_, { Id: id, Type, Target }) {
      if (!Type || !Target) return;
      const part = Target.startsWith('/') ? Target.slice(1) : posix.join(folder, Target);
      if (relations.push({ id, type: posix.basename(Type), part }) > mostRelations) throw damaged(list);
    },
  });
  return relations;
}

function notXlsx(): Error {
  return unreadable(texts.thisNoXlsxWorkbook);
}
