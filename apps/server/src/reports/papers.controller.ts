import { Controller, Get, Query, Req, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Principal } from '#identity/principal';
import type { Period } from '#projections/vehicles/get-operating-log';
import type { Printed } from '#reports/press';
import { refuse } from '#rulebook/input/parse';
import { periodStart, validUntil } from '#rulebook/input/time';
import type { Language } from '#rulebook/wording';
import { Allow, Caller, Staff } from '../access/access.js';
import { AnswersFile } from '../http/answers.js';
import { dispositionOf } from '../http/file-answer.js';
import { Lang } from '../http/language.js';
import { Id, VehicleNumber } from '../http/path-parts.js';
import { Installation } from '../installation/installation.js';
import { PaperData } from './paper-data.js';
import { Printer } from './printer.js';

const pdf = 'application/pdf';
const noFilters = z.strictObject({});
const periodSchema = z
  .strictObject({ from: periodStart.optional(), to: validUntil.optional() })
  .superRefine(({ from, to }, ctx) => {
    if (from && to && to < from)
      refuse(
        ctx,
        { hu: 'Nem lehet korábbi az időszak kezdeténél.', en: 'Cannot be before the period begins.' },
        ['to'],
      );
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
    private readonly installation: Installation,
  ) {}

  @Get('occurrences/:id/written-report.pdf')
  @AnswersFile(pdf, 'The written report, marked as a draft until it is filed')
  writtenReport(
    @Id() id: string,
    @Query({ schema: noFilters }) _filters: object,
    @Caller() reader: Principal,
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
    @Query({ schema: noFilters }) _filters: object,
    @Caller() reader: Principal,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return this.printer.print('alarmSheet', language, () => this.data.alarmSheet(id, reader)).then(answer);
  }

  @Get('shifts/:id/report.pdf')
  @Allow('driver', 'depot', 'investigator')
  @AnswersFile(pdf, 'The end-of-shift report, marked as a draft while the shift is open')
  shiftReport(
    @Id() id: string,
    @Query({ schema: noFilters }) _filters: object,
    @Caller() reader: Principal,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return this.printer.print('shiftReport', language, () => this.data.shiftReport(id, reader)).then(answer);
  }

  @Get('vehicles/:number/log.pdf')
  @AnswersFile(pdf, 'The operating log for a period')
  operatingLog(
    @VehicleNumber() number: string,
    @Query({ schema: periodSchema }) period: Period,
    @Caller() reader: Principal,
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
    @Query({ schema: noFilters }) _filters: object,
    @Caller() reader: Principal,
    @Lang() language: Language,
    @Req() { protocol, host }: FastifyRequest,
  ): Promise<StreamableFile> {
    // A QR code holds no more than this with room to spare, and no real host is longer.
    const publicUrl = this.installation.environment.publicUrl ?? `${protocol}://${host}`.slice(0, 280);
    return this.printer
      .print('statusSheet', language, () => this.data.statusSheet(number, publicUrl, reader), 'urgent')
      .then(answer);
  }
}
