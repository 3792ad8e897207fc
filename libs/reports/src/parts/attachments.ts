import type { Wording } from '#rulebook/wording';
import { joined, styled, type Block, type Part } from '../layout/document.js';
import type { AttachmentRecord } from '../records.js';
import { byAt } from './phrases.js';

const sizeOf = (bytes: number): Wording => ({
  hu: `${bytes.toLocaleString('hu-HU')} bájt`,
  en: `${bytes.toLocaleString('en-GB')} bytes`,
});

function particulars({ name, mediaType, size, sha256, added, photo, damaged }: AttachmentRecord): Part[] {
  const lost = {
    hu: 'A tárolt fájl hiányzik vagy megváltozott.',
    en: 'The stored file is missing or has been changed.',
  };
  const notShown = { hu: 'a kép itt nem jelenik meg', en: 'the picture is not shown here' };
  return [
    styled('strong', name),
    styled(
      'small',
      joined([mediaType, sizeOf(size), byAt(added), mediaType.startsWith('image/') && !photo && notShown]),
    ),
    styled('digest', `SHA-256: ${sha256}`),
    styled('strong', damaged && lost),
  ];
}

/** `before` is how many attachments the paper has already numbered. */
export function attachmentList(attachments: AttachmentRecord[], before = 0): Block {
  return {
    type: 'table',
    columns: [
      { title: { hu: 'Sorsz.', en: 'No.' }, share: 8 },
      { title: { hu: 'Fájl', en: 'File' }, share: 92 },
    ],
    rows: attachments.map((attachment, index) => [`${before + index + 1}.`, particulars(attachment)]),
  };
}

export function attachmentsSection(attachments: AttachmentRecord[]): Block[] {
  if (attachments.length === 0) return [];
  return [{ type: 'heading', text: { hu: 'Mellékletek', en: 'Attachments' } }, attachmentList(attachments)];
}

export function photos(attachments: AttachmentRecord[], before = 0): Block[] {
  return attachments.flatMap(({ name, photo }, index): Block[] => {
    const number = before + index + 1;
    const caption = { hu: `${number}. melléklet: ${name}`, en: `Attachment ${number}: ${name}` };
    return photo ? [{ type: 'photo', photo, caption, alt: caption }] : [];
  });
}
