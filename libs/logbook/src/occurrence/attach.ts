import { CommandHandler } from '@nestjs/cqrs';
import type { Asking } from '../actor.js';
import { OccurrenceCommand, OccurrenceHandler, type Decided } from './occurrence-command.js';
import type { Attachment, Occurrence } from './occurrence.js';
import { checkMayReadReport } from './permissions.js';

/** A file whose bytes are already stored. */
export type StoredFile = Omit<Attachment, 'at' | 'by'> & { expectedRevision?: number };

export function attach(occurrence: Occurrence, file: StoredFile, { actor }: Asking): Decided {
  checkMayReadReport(actor, occurrence);
  const { sha256, name, mediaType, size } = file;
  return { type: 'FileAttached', data: { sha256, name, mediaType, size } };
}

export class AttachFile extends OccurrenceCommand<StoredFile> {}

@CommandHandler(AttachFile)
export class AttachFileHandler extends OccurrenceHandler<StoredFile> {
  protected decide = attach;
}
