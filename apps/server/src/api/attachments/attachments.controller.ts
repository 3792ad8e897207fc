import { Controller, Get, Header, Headers, Param, Post, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { AttachmentStore } from '#evidence/attachments/attachment-store';
import { extensionOf, otherBytes } from '#evidence/attachments/media-type';
import type { CommandMetadata } from '#logbook/command';
import { Logbook } from '#logbook/logbook';
import { AttachFile } from '#logbook/occurrence/attach';
import { occurrences } from '#logbook/occurrence/evolve';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { checkMayReadReport } from '#logbook/occurrence/permissions';
import { text } from '#rulebook/input/text';
import { instant } from '#rulebook/input/time';
import { Refusal } from '#rulebook/refusal';
import type { Actor } from '#rulebook/vocabulary/actor';
import { Caller, Staff } from '../../http/access.js';
import { Answers, AnswersFile, dispositionOf, streamedFile } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { FileBody, TakesFile } from '../../http/file-body.js';
import { Id } from '../../http/path-parts.js';
import texts from '../../texts.json' with { type: 'json' };
import {
  type OccurrenceAnswer,
  OccurrenceAnswers,
  occurrenceAnswerSchema,
} from '../occurrences/occurrence-answers.js';

const largestMiB = 25;
const uploadSchema = z.strictObject({
  name: text(255).optional().describe('The file’s name. Without it, one is made from its hash and type.'),
  occurredAt: instant.optional().describe('When it was added, if it is sent later.'),
  expectedRevision: z.coerce.number().int().min(0).optional(),
});

const emptyFile = new Refusal(422, 'invalid-input', texts.fileEmpty, { field: 'body' });
const sentAsForm = new Refusal(415, 'unsupported-media-type', texts.sendFileItselfBody, { field: 'body' });
const noSuchAttachment = new Refusal(404, 'attachment-not-found', texts.occurrenceNoSuchAttachment);

async function* notEmpty(file: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of file) {
    size += chunk.length;
    yield chunk;
  }
  if (size === 0) throw emptyFile;
}

@ApiTags('Occurrences')
@Controller('occurrences/:id/attachments')
@Staff()
export class AttachmentsController {
  constructor(
    private readonly store: AttachmentStore,
    private readonly logbook: Logbook,
    private readonly answers: OccurrenceAnswers,
  ) {}

  @Post()
  @TakesFile()
  @Answers(occurrenceAnswerSchema, { summary: `Attach a file of up to ${largestMiB} MiB, sent as the body` })
  async attach(
    @Id() id: string,
    @Query({ schema: uploadSchema }) { name, ...rest }: z.output<typeof uploadSchema>,
    @FileBody(largestMiB) file: AsyncIterable<Buffer>,
    @Headers() headers: Record<string, string | undefined>,
    @Metadata() metadata: CommandMetadata,
  ): Promise<OccurrenceAnswer> {
    // A stranger is refused before the upload is read.
    await this.readable(id, metadata.actor);
    if (/^\s*multipart\//i.test(headers['content-type'] ?? '')) throw sentAsForm;
    return this.store.receive(notEmpty(file), (stored, keep) => {
      name ??= `${stored.sha256.slice(0, 12)}.${extensionOf(stored.mediaType)}`;
      // An upload can take minutes, and the event must not be recorded before its file had arrived.
      const arrived = { ...metadata, now: new Date().toISOString() };
      return this.answers.after(new AttachFile(id, { ...stored, name, ...rest }, arrived, keep));
    });
  }

  @Get(':sha256')
  @AnswersFile(otherBytes, 'An attachment, byte for byte')
  @Header('content-security-policy', "default-src 'none'; frame-ancestors 'none'; sandbox")
  async download(
    @Id() id: string,
    @Param('sha256', { schema: z.hash('sha256').toLowerCase() }) sha256: string,
    @Caller() reader: Actor,
  ): Promise<StreamableFile> {
    const file = (await this.readable(id, reader)).attachments.find((one) => one.sha256 === sha256);
    if (!file) throw noSuchAttachment;
    return streamedFile(this.store.chunks(sha256), {
      type: file.mediaType,
      length: file.size,
      disposition: dispositionOf('attachment', file.name),
    });
  }

  /** From the stream, so that attaching works while the projector is stopped. */
  private async readable(id: string, actor: Actor): Promise<Occurrence> {
    const occurrence = await this.logbook.load(occurrences, id);
    if (!occurrence) throw occurrences.missing(id);
    checkMayReadReport(actor, occurrence);
    return occurrence;
  }
}
