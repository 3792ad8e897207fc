import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import QRCode from 'qrcode';
import { say, type Document } from './document.js';
import { layOut, type Page } from './pages.js';
import { sheet, textWidth, type Piece, type Tag } from './strips.js';
import { typeface } from './typeface.js';

type Pdf = PDFKit.PDFDocument;
type Elements = Map<Tag, PDFKit.PDFStructureElement>;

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

function drawPiece(pdf: Pdf, piece: Piece, x: number, y: number): void {
  switch (piece.type) {
    case 'line': {
      const { size, bold, muted } = piece.style;
      // pdfkit takes an opened font, though its typings do not say so.
      pdf.font(typeface(bold).font as unknown as Buffer, size).fillColor(muted ? '#404040' : 'black');
      pdf.text(piece.text, x, y + size, { lineBreak: false, baseline: 'alphabetic' });
      break;
    }
    case 'photo':
      pdf.image(Buffer.from(piece.photo.jpeg), x, y + 2, { width: piece.width, height: piece.height });
      break;
    case 'qr':
      drawQr(pdf, piece.url, x, y, piece.height);
  }
}

function drawPage(pdf: Pdf, page: Page, elements: Elements): void {
  pdf.addPage({ size: [sheet.width, sheet.height], margin: 0 });
  pdf.markContent('Artifact', { type: 'Layout' });
  for (const frame of page.frames) drawFrame(pdf, frame);
  pdf.endMarkedContent();
  for (const { x, y, piece } of page.pieces) {
    if (piece.type === 'line' && piece.text === '') continue;
    if (piece.tag) elements.get(piece.tag)!.add(pdf.markStructureContent(piece.tag.name));
    else pdf.markContent('Artifact', { type: 'Pagination' });
    drawPiece(pdf, piece, x, y);
    pdf.endMarkedContent();
  }
}

function createElements(pdf: Pdf, tag: Tag, elements: Elements): PDFKit.PDFStructureElement {
  const element = pdf.struct(tag.name, tag.options);
  elements.set(tag, element);
  for (const child of tag.children) element.add(createElements(pdf, child, elements));
  return element;
}

/** A tagged PDF/A-2a file. The same document always gives the same bytes. */
export function render(document: Document): Promise<Buffer> {
  const { pages, structure } = layOut(document);
  const pdf = new PDFDocument({
    autoFirstPage: false,
    // Empty, or pdfkit loads Helvetica, which cannot be embedded.
    font: '',
    pdfVersion: '1.7',
    subset: 'PDF/A-2a',
    tagged: true,
    displayTitle: true,
    lang: { hu: 'hu-HU', en: 'en-GB' }[document.language],
    info: {
      Title: `${say(document.title, document.language)} ${document.reference}`,
      ...(document.operatorName && { Author: document.operatorName }),
      Creator: 'Footplate',
      CreationDate: new Date(document.date),
    },
  });
  const elements: Elements = new Map();
  pdf.addStructure(createElements(pdf, structure, elements));
  for (const page of pages) drawPage(pdf, page, elements);
  pdf.end();
  return buffer(pdf);
}
