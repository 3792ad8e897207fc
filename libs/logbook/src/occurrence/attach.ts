import { CommandHandler } from '@nestjs/cqrs';
import type { Asking } from '../actor.js';
import { Logbook, type Outcome } from '../logbook.js';
import { Refused } from '../refusal.js';
import { occurrences } from './evolve.js';
import { OccurrenceCommand, type Decided } from './occurrence-command.js';
import type { Attachment, Occurrence } from './occurrence.js';
import { checkMayReadReport } from './permissions.js';
import { checkDoneSince } from './preconditions.js';

export type StoredFile = Omit<Attachment, 'at' | 'by'> & { occurredAt?: string; expectedRevision?: number };

/** A filed report lists them all in one event, which must stay within a store's limit. */
const mostAttachments = 100;

export function attach(occurrence: Occurrence, file: StoredFile, { actor, now }: Asking): Decided {
  checkMayReadReport(actor, occurrence);
  if (occurrence.attachments.length >= mostAttachments) {
    throw new Refused(409, 'too-many-attachments', {
      hu: `Egy bejegyzésnek legfeljebb ${mostAttachments} melléklete lehet.`,
      en: `An occurrence may have at most ${mostAttachments} attachments.`,
    });
  }
  const { sha256, name, mediaType, size, occurredAt } = file;
  if (occurredAt) checkDoneSince(occurrence, occurredAt, now);
  return { type: 'FileAttached', occurredAt, data: { sha256, name, mediaType, size } };
}

export class AttachFile extends OccurrenceCommand<StoredFile> {
  constructor(
    id: string,
    file: StoredFile,
    asking: Asking,
    /** Stores the file's bytes for good. */
    readonly keep: () => Promise<void>,
  ) {
    super(id, file, asking);
  }
}

@CommandHandler(AttachFile)
export class AttachFileHandler {
  constructor(private readonly logbook: Logbook) {}

  /** The bytes are stored after every check, and before the event that names them. */
  execute(command: AttachFile): Promise<Outcome<Occurrence>> {
    return this.logbook.change(occurrences, command.id, command, async (occurrence, asking) => {
      const decision = attach(occurrence, command.input, asking);
      await command.keep();
      return decision;
    });
  }
}
