import { Controller, Get, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Accounts } from '#identity/accounts';
import { Lookups } from '#logbook/lookups';
import { ListInspections, recordedInspectionSchema } from '#logbook/vehicle/inspections';
import { type VehicleStatus, vehicleStatusSchema } from '#logbook/vehicle/status';
import { ListOccurrences, occurrenceFiltersSchema } from '#projections/occurrences/list-occurrences';
import { type Page, pageSchema } from '#projections/page';
import { GetVehicleStatus, momentSchema } from '#projections/vehicles/get-vehicle-status';
import { ListVehicles, type VehicleFilters, vehicleFiltersSchema } from '#projections/vehicles/list-vehicles';
import type { Moment } from '#projections/vehicles/replay';
import type { Actor } from '#rulebook/vocabulary/actor';
import { Caller, Staff } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { VehicleNumber } from '../../http/path-parts.js';
import {
  type OccurrenceAnswer,
  OccurrenceAnswers,
  occurrenceAnswerSchema,
} from '../occurrences/occurrence-answers.js';

const logFiltersSchema = occurrenceFiltersSchema.omit({ vehicle: true });

const namedInspectionSchema = recordedInspectionSchema
  .extend({ byName: z.string().nullable() })
  .meta({ id: 'Inspection' });

@ApiTags('Vehicles')
@Controller('vehicles')
@Staff()
export class VehiclesController {
  constructor(
    private readonly queries: QueryBus,
    private readonly lookups: Lookups,
    private readonly answers: OccurrenceAnswers,
    private readonly accounts: Accounts,
  ) {}

  @Get()
  @Answers(pageSchema(vehicleStatusSchema), { summary: 'List the fleet, worst first' })
  list(@Query({ schema: vehicleFiltersSchema }) filters: VehicleFilters): Promise<Page<VehicleStatus>> {
    return this.queries.execute(new ListVehicles(filters));
  }

  @Get(':number')
  @Answers(vehicleStatusSchema, {
    summary: 'What a vehicle may do, and why',
    description: 'A valid full number that nobody registered reads `unknown` at best.',
  })
  status(
    @VehicleNumber() number: string,
    @Query({ schema: momentSchema }) moment: Moment,
  ): Promise<VehicleStatus> {
    return this.queries.execute(new GetVehicleStatus(number, moment));
  }

  @Get(':number/inspections')
  @Answers(pageSchema(namedInspectionSchema), { summary: 'A vehicle’s last 100 inspections, newest first' })
  async inspections(@VehicleNumber() number: string): Promise<Page<z.infer<typeof namedInspectionSchema>>> {
    const found = await this.queries.execute(new ListInspections(number));
    const names = await this.accounts.names(found.map(({ by }) => by));
    return { items: found.map((one) => ({ ...one, byName: names.get(one.by) ?? null })), next: null };
  }

  @Get(':number/log')
  @Answers(pageSchema(occurrenceAnswerSchema), { summary: 'A vehicle’s operating log, newest first' })
  async log(
    @VehicleNumber() number: string,
    @Query({ schema: logFiltersSchema }) filters: z.output<typeof logFiltersSchema>,
    @Caller() reader: Actor,
  ): Promise<Page<OccurrenceAnswer>> {
    const vehicle = await this.lookups.vehicleNumber(number, 'number');
    return this.answers.page(
      await this.queries.execute(new ListOccurrences({ ...filters, vehicle }, reader)),
      reader,
    );
  }
}
