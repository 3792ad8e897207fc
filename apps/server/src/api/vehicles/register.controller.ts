import { Body, Controller, Patch, Post, Res } from '@nestjs/common';
import { type Command, CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { CommandMetadata } from '#logbook/command';
import type { Outcome } from '#logbook/logbook';
import { Lookups } from '#logbook/lookups';
import {
  type Inspection,
  inspectionSchema,
  RecordInspection,
  ReinstateVehicle,
  type Retirement,
  retirementSchema,
  RetireVehicle,
  UpdateVehicle,
  type VehicleUpdate,
  vehicleUpdateSchema,
} from '#logbook/vehicle/change-register';
import { RegisterVehicle, type Registration, registrationSchema } from '#logbook/vehicle/register';
import { type VehicleStatus, vehicleStatusSchema } from '#logbook/vehicle/status';
import type { Vehicle } from '#logbook/vehicle/vehicle';
import { GetVehicleStatus } from '#projections/vehicles/get-vehicle-status';
import { Allow } from '../../http/access.js';
import { Answers, created, Creates } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { VehicleNumber } from '../../http/path-parts.js';

@ApiTags('Vehicles')
@Controller('vehicles')
@Allow('depot')
export class RegisterController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly lookups: Lookups,
  ) {}

  @Post()
  @Creates(vehicleStatusSchema, { summary: 'Register a vehicle' })
  async register(
    @Body({ schema: registrationSchema }) input: Registration,
    @Metadata() metadata: CommandMetadata,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<VehicleStatus> {
    const { state } = created(reply, await this.commands.execute(new RegisterVehicle(input, metadata)));
    return this.queries.execute(new GetVehicleStatus(state.number));
  }

  @Patch(':number')
  @Answers(vehicleStatusSchema, { summary: 'Change a vehicle’s particulars' })
  update(
    @VehicleNumber() typed: string,
    @Body({ schema: vehicleUpdateSchema }) input: VehicleUpdate,
    @Metadata() metadata: CommandMetadata,
  ): Promise<VehicleStatus> {
    return this.change(typed, (number) => new UpdateVehicle(number, input, metadata));
  }

  @Post(':number/inspections')
  @Answers(vehicleStatusSchema, { summary: 'Record an inspection' })
  inspect(
    @VehicleNumber() typed: string,
    @Body({ schema: inspectionSchema }) input: Inspection,
    @Metadata() metadata: CommandMetadata,
  ): Promise<VehicleStatus> {
    return this.change(typed, (number) => new RecordInspection(number, input, metadata));
  }

  @Post(':number/retirement')
  @Answers(vehicleStatusSchema, { summary: 'Retire a vehicle; it then reads unfit' })
  retire(
    @VehicleNumber() typed: string,
    @Body({ schema: retirementSchema }) input: Retirement,
    @Metadata() metadata: CommandMetadata,
  ): Promise<VehicleStatus> {
    return this.change(typed, (number) => new RetireVehicle(number, input, metadata));
  }

  @Post(':number/reinstatement')
  @Answers(vehicleStatusSchema, { summary: 'Take a retired vehicle back' })
  reinstate(
    @VehicleNumber() typed: string,
    @Body({ schema: retirementSchema }) input: Retirement,
    @Metadata() metadata: CommandMetadata,
  ): Promise<VehicleStatus> {
    return this.change(typed, (number) => new ReinstateVehicle(number, input, metadata));
  }

  private async change(
    typed: string,
    commandOn: (number: string) => Command<Outcome<Vehicle>>,
  ): Promise<VehicleStatus> {
    const number = await this.lookups.vehicleNumber(typed, 'number');
    await this.commands.execute(commandOn(number));
    return this.queries.execute(new GetVehicleStatus(number));
  }
}
