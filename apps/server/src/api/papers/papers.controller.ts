import { Controller, Get, Inject, Query, Req, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Period } from '#projections/vehicles/get-operating-log';
import { PaperData } from '#reports/gathering/paper-data';
import type { Printed } from '#reports/printing/pdf-thread';
import { Printer } from '#reports/printing/printer';
import { refuse } from '#rulebook/input/parse';
import { periodStart, validUntil } from '#rulebook/input/time';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { Language } from '#rulebook/wording';
import { Allow, Caller, Staff } from '../../http/access.js';
import { AnswersFile, dispositionOf } from '../../http/answers.js';
import { Lang } from '../../http/language.js';
import { Id, VehicleNumber } from '../../http/path-parts.js';
import type { Environment } from '../../runtime/environment.js';
import { environmentToken } from '../../runtime/tokens.js';
import texts from '../../texts.json' with { type: 'json' };

const pdf = 'application/pdf';
const periodSchema = z
  .strictObject({ from: periodStart.optional(), to: validUntil.optional() })
  .superRefine(({ from, to }, ctx) => {
    if (from && to && to < from) refuse(ctx, texts.cannotBeforePeriodBegins, ['to']);
  });

const answer = ({ name, bytes }: Printed): StreamableFile =>
  new StreamableFile(bytes, { type: pdf, disposition: dispositionOf('inline', name) });

@ApiTags('Papers')
@Controller()
@Staff()
export class PapersController {
  constructor(
    private readonly printer: Printer,
    private readonly data: PaperData,
    @Inject(environmentToken) private readonly environment: Environment,
  ) {}

  @Get('occurrences/:id/written-report.pdf')
  @AnswersFile(pdf, 'The written report, marked as a draft until it is filed')
  writtenReport(
    @Id() id: string,

    @Caller() reader: Actor,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return this.printer
      .print('writtenReport', language, () => this.data.writtenReport(id, reader))
      .then(answer);
  }

  @Get('occurrences/:id/alarm-sheet.pdf')
  @AnswersFile(pdf, 'The data sheet of a hot-box alarm')
  alarmSheet(
    @Id() id: string,

    @Caller() reader: Actor,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return this.printer.print('alarmSheet', language, () => this.data.alarmSheet(id, reader)).then(answer);
  }

  @Get('shifts/:id/report.pdf')
  @Allow('driver', 'depot', 'investigator')
  @AnswersFile(pdf, 'The end-of-shift report, marked as a draft while the shift is open')
  shiftReport(
    @Id() id: string,

    @Caller() reader: Actor,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return this.printer.print('shiftReport', language, () => this.data.shiftReport(id, reader)).then(answer);
  }

  @Get('vehicles/:number/log.pdf')
  @AnswersFile(pdf, 'The operating log for a period')
  operatingLog(
    @VehicleNumber() number: string,
    @Query({ schema: periodSchema }) period: Period,
    @Caller() reader: Actor,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return this.printer
      .print('operatingLog', language, () => this.data.operatingLog(number, period, reader))
      .then(answer);
  }

  @Get('vehicles/:number/status.pdf')
  @AnswersFile(pdf, 'The one-page status sheet for the cab')
  statusSheet(
    @VehicleNumber() number: string,

    @Caller() reader: Actor,
    @Lang() language: Language,
    @Req() { protocol, host }: FastifyRequest,
  ): Promise<StreamableFile> {
    // A QR code holds no more than this with room to spare, and no real host is longer.
    const publicUrl = this.environment.publicUrl ?? `${protocol}://${host}`.slice(0, 280);
    return this.printer
      .print('statusSheet', language, () => this.data.statusSheet(number, publicUrl, reader), 'urgent')
      .then(answer);
  }
}
