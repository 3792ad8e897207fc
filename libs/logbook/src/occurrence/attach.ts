import { CommandHandler } from '@nestjs/cqrs';
import type { Asking } from '../actor.js';
import { Refused } from '../refusal.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import type { Attachment, Occurrence } from './occurrence.js';
import { checkMayReadReport } from './permissions.js';

/** A file whose bytes are already stored. */
export type StoredFile = Omit<Attachment, 'at' | 'by'> & { expectedRevision?: number };

/** A filed report lists them all in one event, which must stay within a store's limit. */
const mostAttachments = 100;

export function attach(occurrence: Occurrence, file: StoredFile, { actor }: Asking): Decided {
  checkMayReadReport(actor, occurrence);
  if (occurrence.attachments.length >= mostAttachments) {
    throw new Refused(409, 'too-many-attachments', {
      hu: `Egy bejegyzésnek legfeljebb ${mostAttachments} melléklete lehet.`,
      en: `An occurrence may have at most ${mostAttachments} attachments.`,
    });
  }
  const { sha256, name, mediaType, size } = file;
  return { type: 'FileAttached', data: { sha256, name, mediaType, size } };
}

export class AttachFile extends OccurrenceCommand<StoredFile> {}

@CommandHandler(AttachFile)
export class AttachFileHandler extends OccurrenceHandler<StoredFile> {
  protected decide = attach;
}
