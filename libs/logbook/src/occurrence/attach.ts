import { CommandHandler } from '@nestjs/cqrs';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import type { CommandMetadata } from '../command.js';
import { Logbook } from '../logbook.js';
import texts from '../texts.json' with { type: 'json' };
import { occurrences } from './evolve.js';
import { type Decided, OccurrenceCommand, type OccurrenceOutcome } from './occurrence-command.js';
import type { Attachment, Occurrence } from './occurrence.js';
import { checkMayReadReport } from './permissions.js';
import { checkDoneSince } from './preconditions.js';

export type StoredFile = Omit<Attachment, 'at' | 'by'> & { occurredAt?: string; expectedRevision?: number };

/** A filed report lists them all in one event, which must stay within a store's limit. */
const mostAttachments = 100;

export function attach(occurrence: Occurrence, file: StoredFile, { actor, now }: CommandMetadata): Decided {
  checkMayReadReport(actor, occurrence);
  if (occurrence.attachments.length >= mostAttachments) {
    throw new Refusal(409, 'too-many-attachments', fill(texts.occurrenceMayAtMost, { mostAttachments }));
  }
  const { sha256, name, mediaType, size, occurredAt } = file;
  if (occurredAt) checkDoneSince(occurrence, occurredAt, now);
  return { type: 'FileAttached', occurredAt, data: { sha256, name, mediaType, size } };
}

export class AttachFile extends OccurrenceCommand<StoredFile> {
  constructor(
    id: string,
    file: StoredFile,
    metadata: CommandMetadata,
    /** Stores the file's bytes for good. */
    readonly keep: () => Promise<void>,
  ) {
    super(id, file, metadata);
  }
}

@CommandHandler(AttachFile)
export class AttachFileHandler {
  constructor(private readonly logbook: Logbook) {}

  /** The bytes are stored after every check, and before the event that names them. */
  execute(command: AttachFile): Promise<OccurrenceOutcome> {
    return this.logbook.change(occurrences, command.id, command, async (occurrence, metadata) => {
      const decision = attach(occurrence, command.input, metadata);
      await command.keep();
      return decision;
    });
  }
}
