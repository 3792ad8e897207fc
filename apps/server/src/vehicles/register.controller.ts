import { Body, Controller, Patch, Post, Res } from '@nestjs/common';
import { CommandBus, QueryBus, type Command } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Asking } from '#logbook/actor';
import type { Outcome } from '#logbook/logbook';
import { Lookups } from '#logbook/lookups';
import {
  inspectionSchema,
  RecordInspection,
  ReinstateVehicle,
  retirementSchema,
  RetireVehicle,
  UpdateVehicle,
  vehicleUpdateSchema,
  type Inspection,
  type Retirement,
  type VehicleUpdate,
} from '#logbook/vehicle/keep-register';
import { RegisterVehicle, registrationSchema, type Registration } from '#logbook/vehicle/register';
import { vehicleStatusSchema, type VehicleStatus } from '#logbook/vehicle/status';
import type { Vehicle } from '#logbook/vehicle/vehicle';
import { GetVehicleStatus } from '#projections/vehicles/get-vehicle-status';
import { Allow } from '../access/access.js';
import { Asked } from '../access/asked.js';
import { Answers, created, Creates } from '../http/answers.js';
import { VehicleNumber } from '../http/path-parts.js';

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
    @Asked() asking: Asking,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<VehicleStatus> {
    const { state } = created(reply, await this.commands.execute(new RegisterVehicle(input, asking)));
    return this.queries.execute(new GetVehicleStatus(state.number));
  }

  @Patch(':number')
  @Answers(vehicleStatusSchema, { summary: 'Change a vehicle’s particulars' })
  update(
    @VehicleNumber() typed: string,
    @Body({ schema: vehicleUpdateSchema }) input: VehicleUpdate,
    @Asked() asking: Asking,
  ): Promise<VehicleStatus> {
    return this.change(typed, (number) => new UpdateVehicle(number, input, asking));
  }

  @Post(':number/inspections')
  @Answers(vehicleStatusSchema, { summary: 'Record an inspection' })
  inspect(
    @VehicleNumber() typed: string,
    @Body({ schema: inspectionSchema }) input: Inspection,
    @Asked() asking: Asking,
  ): Promise<VehicleStatus> {
    return this.change(typed, (number) => new RecordInspection(number, input, asking));
  }

  @Post(':number/retirement')
  @Answers(vehicleStatusSchema, { summary: 'Retire a vehicle; it then reads unfit' })
  retire(
    @VehicleNumber() typed: string,
    @Body({ schema: retirementSchema }) input: Retirement,
    @Asked() asking: Asking,
  ): Promise<VehicleStatus> {
    return this.change(typed, (number) => new RetireVehicle(number, input, asking));
  }

  @Post(':number/reinstatement')
  @Answers(vehicleStatusSchema, { summary: 'Take a retired vehicle back' })
  reinstate(
    @VehicleNumber() typed: string,
    @Body({ schema: retirementSchema }) input: Retirement,
    @Asked() asking: Asking,
  ): Promise<VehicleStatus> {
    return this.change(typed, (number) => new ReinstateVehicle(number, input, asking));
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
