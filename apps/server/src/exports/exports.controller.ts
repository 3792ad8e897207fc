import { Controller, Get, Param, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import type { Principal } from '#identity/principal';
import { budapestDay } from '#rulebook/input/time';
import type { Language } from '#rulebook/wording';
import { Allow, Caller } from '../access/access.js';
import { Lang } from '../http/language.js';
import { AnswersSheet, download } from './download.js';
import { exportFilters, type FiltersOf } from './export-filters.js';
import { Exporter } from './exporter.js';
import { type Format, formats } from './sheet-file.js';

const AskedFormat = (): ParameterDecorator => Param('format', { schema: z.enum(formats) });
const today = (): string => budapestDay(new Date().toISOString());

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
    @Caller() caller: Principal,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return download(await this.exporter.vehicles(filters, caller, language), format, today());
  }

  @Get('occurrences.:format')
  @AnswersSheet('Occurrences as a spreadsheet')
  async occurrences(
    @AskedFormat() format: Format,
    @Query({ schema: exportFilters.occurrences }) filters: FiltersOf<'occurrences'>,
    @Caller() caller: Principal,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return download(await this.exporter.occurrences(filters, caller, language), format, today());
  }

  @Get('obligations.:format')
  @AnswersSheet('Obligations as a spreadsheet')
  async obligations(
    @AskedFormat() format: Format,
    @Query({ schema: exportFilters.obligations }) filters: FiltersOf<'obligations'>,
    @Caller() caller: Principal,
    @Lang() language: Language,
  ): Promise<StreamableFile> {
    return download(await this.exporter.obligations(filters, caller, language), format, today());
  }
}
