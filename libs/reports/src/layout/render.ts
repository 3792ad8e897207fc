import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import PDFDocument from 'pdfkit';
import QRCode from 'qrcode';
import { say } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import type { Document } from './document.js';
import { layOut, type Page } from './pages.js';
import { sheet, type Tag, textWidth } from './strips.js';
import { TextWriter } from './text-writer.js';

type Pdf = PDFKit.PDFDocument;
type Contents = Map<Tag, PDFKit.PDFStructureContent[]>;

function drawFrame(pdf: Pdf, { frame, y, height }: Page['frames'][number]): void {
  if (frame === 'shaded') {
    pdf.rect(sheet.left, y + 0.5, textWidth, height - 0.5).fill('#e8e8e8');
  } else if (frame === 'box' || frame === 'heavy-box') {
    pdf.lineWidth(frame === 'box' ? 0.7 : 2.2);
    pdf.rect(sheet.left, y, textWidth, height).stroke('black');
  } else {
    pdf.lineWidth(frame === 'rule' ? 0.3 : 0.8);
    pdf.moveTo(sheet.left, y + height).lineTo(sheet.left + textWidth, y + height);
    pdf.stroke(frame === 'rule' ? '#999999' : 'black');
  }
}

function drawQr(pdf: Pdf, url: string, x: number, y: number, side: number): void {
  const { modules } = QRCode.create(url, { errorCorrectionLevel: 'M' });
  const unit = side / modules.size;
  for (let row = 0; row < modules.size; row++) {
    for (let column = 0; column < modules.size; column++) {
      if (modules.get(row, column)) pdf.rect(x + column * unit, y + row * unit, unit, unit);
    }
  }
  pdf.fill('black');
}

function drawPiece(pdf: Pdf, writer: TextWriter, { piece, x, y }: Page['pieces'][number]): void {
  switch (piece.type) {
    case 'line':
      return writer.write(piece.text, piece.style, x, y);
    case 'qr':
      return drawQr(pdf, piece.url, x, y, piece.height);
    case 'photo':
      pdf.image(Buffer.from(piece.photo.jpeg), x, y + 2, { width: piece.width, height: piece.height });
  }
}

function drawPage(pdf: Pdf, writer: TextWriter, page: Page, contents: Contents): void {
  pdf.addPage({ size: [sheet.width, sheet.height], margin: 0 });
  pdf.markContent('Artifact', { type: 'Layout' });
  for (const frame of page.frames) drawFrame(pdf, frame);
  let open: Tag | null | undefined;
  for (const placed of page.pieces) {
    const { piece } = placed;
    if (piece.type === 'line' && piece.text === '') continue;
    if (piece.tag !== open) {
      pdf.endMarkedContent();
      open = piece.tag;
      if (open) contents.set(open, [...(contents.get(open) ?? []), pdf.markStructureContent(open.name)]);
      else pdf.markContent('Artifact', { type: 'Pagination' });
    }
    drawPiece(pdf, writer, placed);
  }
  pdf.endMarkedContent();
}

function writeStructure(pdf: Pdf, tag: Tag, contents: Contents, parent?: PDFKit.PDFStructureElement): void {
  const element = pdf.struct(tag.name, tag.options);
  if (parent) parent.add(element);
  else pdf.addStructure(element);
  for (const content of contents.get(tag) ?? []) element.add(content);
  contents.delete(tag);
  for (const child of tag.children.splice(0)) writeStructure(pdf, child, contents, element);
  element.end();
}

/** A tagged PDF/A-2a file. The same document always gives the same bytes. */
export async function render(document: Document): Promise<Buffer> {
  const { pages, structure } = layOut(document);
  const pdf = new PDFDocument({
    autoFirstPage: false,
    // Empty, or pdfkit loads Helvetica, which cannot be embedded.
    font: '',
    pdfVersion: '1.7',
    subset: 'PDF/A-2a',
    tagged: true,
    ...{ objectStreams: true },
    displayTitle: true,
    lang: texts.enGb[document.language],
    info: {
      Title: `${say(document.title, document.language)} ${document.reference}`,
      ...(document.operatorName && { Author: document.operatorName }),
      Creator: 'Footplate',
      CreationDate: new Date(document.date),
    },
  });
  const writer = new TextWriter(pdf);
  const contents: Contents = new Map();
  const chunks: Buffer[] = [];
  // Copied, because zlib's output holds on to a far larger buffer.
  pdf.on('data', (chunk: Buffer) => chunks.push(Buffer.from(chunk)));
  for (let page; (page = pages.shift());) {
    drawPage(pdf, writer, page, contents);
    // zlib frees a page's working memory only on a later tick.
    await setImmediate();
  }
  writeStructure(pdf, structure, contents);
  pdf.end();
  await once(pdf, 'end');
  return Buffer.concat(chunks);
}
