import { Controller, Get, Param, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { exportFilters, type FiltersOf } from '#exports/export-filters';
import { Exporter } from '#exports/exporter';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { Language } from '#rulebook/wording';
import { type Format, formats } from '#spreadsheets/sheet-file';
import { Allow, Caller } from '../../http/access.js';
import { AnswersSheet, download } from '../../http/answers.js';
import { Lang } from '../../http/language.js';

const AskedFormat = (): ParameterDecorator => Param('format', { schema: z.enum(formats) });

@ApiTags('Import and export')
@Controller('exports')
@Allow('depot', 'investigator')
export class ExportsController {
  constructor(private readonly exporter: Exporter) {}

  @Get('vehicles.:format')
  @AnswersSheet('The fleet as a spreadsheet, which can be imported again')
  async vehicles(
    @AskedFormat() format: Format,
    @Query({ schema: exportFilters.vehicles }) filters: FiltersOf<'vehicles'>,
    @Caller() caller: Actor,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return download(await this.exporter.vehicles(filters, caller, language), format);
  }

  @Get('occurrences.:format')
  @AnswersSheet('Occurrences as a spreadsheet')
  async occurrences(
    @AskedFormat() format: Format,
    @Query({ schema: exportFilters.occurrences }) filters: FiltersOf<'occurrences'>,
    @Caller() caller: Actor,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return download(await this.exporter.occurrences(filters, caller, language), format);
  }

  @Get('obligations.:format')
  @AnswersSheet('Obligations as a spreadsheet')
  async obligations(
    @AskedFormat() format: Format,
    @Query({ schema: exportFilters.obligations }) filters: FiltersOf<'obligations'>,
    @Caller() caller: Actor,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return download(await this.exporter.obligations(filters, caller, language), format);
  }
}
