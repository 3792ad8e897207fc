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
import { z } from 'zod';
import { readSpool, withSpool } from '#evidence/attachments/spool';
import type { Principal } from '#identity/principal';
import type { Language } from '#rulebook/wording';
import { Allow, Caller } from '../access/access.js';
import { AnswersSheet, download } from '../exports/download.js';
import { type Format, formats } from '../exports/sheet-file.js';
import { Creates } from '../http/answers.js';
import { FileBody, TakesFile } from '../http/file-body.js';
import { Lang } from '../http/language.js';
import { HttpProblem } from '../http/problem.js';
import { type ImportKind, importKinds } from './import-file.js';
import { largestFileMiB } from './import-limits.js';
import { fleetOptionsSchema, type ImportOptions, logOptionsSchema } from './import-options.js';
import { type ImportReport, importReportSchema } from './import-report.js';
import { Importer } from './importer.js';
import { OneAtATime } from './one-at-a-time.js';
import { template } from './templates.js';

const description =
  'The body is a CSV or XLSX file. It is checked whole: if any row is wrong, nothing is written, and the 422 holds the members of the report. A dry run answers 200.';

const stopped = new HttpProblem(503, 'import-stopped', {
  hu: 'A kiszolgáló leáll, az importálás félbeszakadt. Küldje el újra ugyanezt a fájlt; semmi sem kerül be kétszer.',
  en: 'The server is stopping, and the import is unfinished. Send the same file again; nothing goes in twice.',
});

@ApiTags('Import and export')
@Controller('imports')
@Allow('depot')
export class ImportsController implements OnModuleDestroy {
  private readonly turns = new OneAtATime();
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
    @Caller() caller: Principal,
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
    @Caller() caller: Principal,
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
    return download(template(what, language), format, { hu: 'sablon', en: 'template' }[language]);
  }

  private async take(
    what: ImportKind,
    file: AsyncIterable<Buffer>,
    options: ImportOptions,
    caller: Principal,
    reply: FastifyReply,
  ): Promise<ImportReport> {
    // The turn is taken only once the whole file is here, so nobody waits on another's connection.
    const report = await withSpool(file, (spool, size) =>
      this.turns.run(async () =>
        this.importer.run({ what, bytes: await readSpool(spool, 0, size), options }, caller, () =>
          this.stopping.signal.throwIfAborted(),
        ),
      ),
    );
    if (report.dryRun || report.imported === 0) void reply.status(200);
    return report;
  }
}
