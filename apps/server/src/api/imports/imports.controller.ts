import {
  Controller,
  Get,
  type OnModuleDestroy,
  Param,
  Post,
  Query,
  Res,
  StreamableFile,
} from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import PQueue from 'p-queue';
import { z } from 'zod';
import { readSpool, withSpool } from '#evidence/attachments/spool';
import { largestFileMiB } from '#imports/import-limits';
import {
  fleetOptionsSchema,
  type ImportKind,
  importKinds,
  type ImportOptions,
  logOptionsSchema,
} from '#imports/import-options';
import { type ImportReport, importReportSchema } from '#imports/import-report';
import { Importer } from '#imports/importer';
import { template } from '#imports/templates';
import { Refusal } from '#rulebook/refusal';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { Language } from '#rulebook/wording';
import { type Format, formats } from '#spreadsheets/sheet-file';
import { Allow, Caller } from '../../http/access.js';
import { AnswersSheet, Creates, download } from '../../http/answers.js';
import { FileBody, TakesFile } from '../../http/file-body.js';
import { Lang } from '../../http/language.js';
import texts from '../../texts.json' with { type: 'json' };

const description =
  'The body is a CSV or XLSX file. It is checked whole: if any row is wrong, nothing is written, and the 422 holds the members of the report. A dry run answers 200.';

const stopped = new Refusal(503, 'import-stopped', texts.serverStoppingAndImport);

const mostWaiting = 8;
const busy = new Refusal(503, 'imports-busy', texts.tooManyImportsWaiting, { retryAfterSeconds: 30 });

@ApiTags('Import and export')
@Controller('imports')
@Allow('depot')
export class ImportsController implements OnModuleDestroy {
  /** Imports take turns, and one that waits has its file on disk, so memory holds one file at most. */
  private readonly turns = new PQueue({ concurrency: 1 });
  private readonly stopping = new AbortController();

  constructor(private readonly importer: Importer) {}

  onModuleDestroy(): void {
    this.stopping.abort(stopped);
  }

  @Post('vehicles')
  @TakesFile()
  @Creates(importReportSchema, { summary: 'Import a fleet list', description })
  vehicles(
    @FileBody(largestFileMiB) file: AsyncIterable<Buffer>,
    @Query({ schema: fleetOptionsSchema }) options: ImportOptions,
    @Caller() caller: Actor,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ImportReport> {
    return this.take('vehicles', file, options, caller, reply);
  }

  @Post('log')
  @TakesFile()
  @Creates(importReportSchema, { summary: 'Import an old defect log', description })
  log(
    @FileBody(largestFileMiB) file: AsyncIterable<Buffer>,
    @Query({ schema: logOptionsSchema }) options: ImportOptions,
    @Caller() caller: Actor,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ImportReport> {
    return this.take('log', file, options, caller, reply);
  }

  @Get('templates/:what.:format')
  @AnswersSheet('An empty file with the headings that an import knows')
  template(
    @Param('what', { schema: z.enum(importKinds) }) what: ImportKind,
    @Param('format', { schema: z.enum(formats) }) format: Format,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return download(template(what, language), format, texts.template[language]);
  }

  private async take(
    what: ImportKind,
    file: AsyncIterable<Buffer>,
    options: ImportOptions,
    caller: Actor,
    reply: FastifyReply,
  ): Promise<ImportReport> {
    // The turn is taken only once the whole file is here, so nobody waits on another's connection.
    const report = await withSpool(file, async (spool, size) => {
      if (this.turns.size >= mostWaiting) throw busy;
      return this.turns.add(async () =>
        this.importer.run({ what, bytes: await readSpool(spool, 0, size), options }, caller, () =>
          this.stopping.signal.throwIfAborted(),
        ),
      );
    });
    if (report.dryRun || report.imported === 0) void reply.status(200);
    return report;
  }
}
