import { fill, inBoth, joined, type Wording } from '#rulebook/wording';
import { type Block, type Part, styled } from '../layout/document.js';
import type { AttachmentRecord } from '../records.js';
import texts from '../texts.json' with { type: 'json' };
import { byAt } from './phrases.js';
import { column, heading } from '../layout/blocks.js';

const sizeOf = (bytes: number): Wording =>
  fill(texts.bytes, { bytes: inBoth((language) => bytes.toLocaleString(language)) });

function particulars({ name, mediaType, size, sha256, added, photo, damaged }: AttachmentRecord): Part[] {
  const notShown = mediaType.startsWith('image/') && !photo && texts.pictureNotShownHere;
  return [
    styled('strong', name),
    styled('small', joined([mediaType, sizeOf(size), byAt(added), notShown])),
    styled('digest', `SHA-256: ${sha256}`),
    styled('strong', damaged && texts.fileDamaged),
  ];
}

/** `before` is how many attachments the paper has already numbered. */
export function attachmentList(attachments: AttachmentRecord[], before = 0): Block {
  return {
    type: 'table',
    columns: [column(texts.no, 8), column(texts.file, 92)],
    rows: attachments.map((attachment, index) => [`${before + index + 1}.`, particulars(attachment)]),
  };
}

export function attachmentsSection(attachments: AttachmentRecord[]): Block[] {
  if (attachments.length === 0) return [];
  return [heading(texts.attachments), attachmentList(attachments)];
}

export function photos(attachments: AttachmentRecord[], before = 0): Block[] {
  return attachments.flatMap(({ name, photo }, index): Block[] => {
    const number = before + index + 1;
    const caption = fill(texts.attachmentNumber, { number, name });
    return photo ? [{ type: 'photo', photo, caption, alt: caption }] : [];
  });
}
