import { Body, Controller, Patch, Post, Res } from '@nestjs/common';
import { type Command, CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { Envelope } from '#logbook/envelope';
import type { CommandMetadata } from '#logbook/command';
import { Logbook, type Outcome } from '#logbook/logbook';
import { Lookups } from '#logbook/lookups';
import { type Withdrawal, withdrawalSchema } from '#logbook/occurrence/withdraw';
import {
  ReinstateVehicle,
  type Retirement,
  retirementSchema,
  RetireVehicle,
  UpdateVehicle,
  type VehicleUpdate,
  vehicleUpdateSchema,
} from '#logbook/vehicle/change-register';
import {
  type Inspection,
  inspectionSchema,
  RecordInspection,
  WithdrawInspection,
} from '#logbook/vehicle/inspections';
import { RegisterVehicle, type Registration, registrationSchema } from '#logbook/vehicle/register';
import { vehicleStatusSchema } from '#logbook/vehicle/status';
import { type Vehicle, type VehicleEvent, vehicles } from '#logbook/vehicle/vehicle';
import { registerWarnings } from '#logbook/vehicle/warnings';
import { GetVehicleStatus } from '#projections/vehicles/get-vehicle-status';
import { warningSchema } from '#rulebook/takeover';
import { Allow } from '../../http/access.js';
import { Answers, created, Creates } from '../../http/answers.js';
import { Metadata } from '../../http/command-metadata.js';
import { Revision, VehicleNumber } from '../../http/path-parts.js';

const registerAnswerSchema = vehicleStatusSchema.extend({
  warnings: z.array(warningSchema).describe('Such as of an inspection that is valid for implausibly long.'),
});
type RegisterAnswer = z.infer<typeof registerAnswerSchema>;

@ApiTags('Vehicles')
@Controller('vehicles')
@Allow('depot')
export class RegisterController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly lookups: Lookups,
    private readonly logbook: Logbook,
  ) {}

  @Post()
  @Creates(registerAnswerSchema, { summary: 'Register a vehicle, or with `formerNumber` renumber one' })
  async register(
    @Body({ schema: registrationSchema }) input: Registration,
    @Metadata() metadata: CommandMetadata,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<RegisterAnswer> {
    return this.answer(created(reply, await this.commands.execute(new RegisterVehicle(input, metadata))));
  }

  @Patch(':number')
  @Answers(registerAnswerSchema, { summary: 'Change a vehicle’s particulars' })
  update(
    @VehicleNumber() typed: string,
    @Body({ schema: vehicleUpdateSchema }) input: VehicleUpdate,
    @Metadata() metadata: CommandMetadata,
  ): Promise<RegisterAnswer> {
    return this.change(typed, (number) => new UpdateVehicle(number, input, metadata));
  }

  @Post(':number/inspections')
  @Answers(registerAnswerSchema, { summary: 'Record an inspection' })
  inspect(
    @VehicleNumber() typed: string,
    @Body({ schema: inspectionSchema }) input: Inspection,
    @Metadata() metadata: CommandMetadata,
  ): Promise<RegisterAnswer> {
    return this.change(typed, (number) => new RecordInspection(number, input, metadata));
  }

  @Post(':number/inspections/:revision/withdrawal')
  @Answers(registerAnswerSchema, {
    summary: 'Withdraw an inspection',
    description: 'The last one that stands then decides.',
  })
  withdrawInspection(
    @VehicleNumber() typed: string,
    @Revision() revision: number,
    @Body({ schema: withdrawalSchema }) input: Withdrawal,
    @Metadata() metadata: CommandMetadata,
  ): Promise<RegisterAnswer> {
    return this.change(typed, (number) => new WithdrawInspection(number, { ...input, revision }, metadata));
  }

  @Post(':number/retirement')
  @Answers(registerAnswerSchema, { summary: 'Retire a vehicle; it then reads unfit' })
  retire(
    @VehicleNumber() typed: string,
    @Body({ schema: retirementSchema }) input: Retirement,
    @Metadata() metadata: CommandMetadata,
  ): Promise<RegisterAnswer> {
    return this.change(typed, (number) => new RetireVehicle(number, input, metadata));
  }

  @Post(':number/reinstatement')
  @Answers(registerAnswerSchema, { summary: 'Take a retired vehicle back' })
  reinstate(
    @VehicleNumber() typed: string,
    @Body({ schema: retirementSchema }) input: Retirement,
    @Metadata() metadata: CommandMetadata,
  ): Promise<RegisterAnswer> {
    return this.change(typed, (number) => new ReinstateVehicle(number, input, metadata));
  }

  private async change(
    typed: string,
    commandOn: (number: string) => Command<Outcome<Vehicle>>,
  ): Promise<RegisterAnswer> {
    const number = await this.lookups.vehicleNumber(typed, 'number');
    return this.answer(await this.commands.execute(commandOn(number)));
  }

  private async answer({ state, event }: Outcome<Vehicle>): Promise<RegisterAnswer> {
    const status = await this.queries.execute(new GetVehicleStatus(state.number));
    const former = status.formerNumber ? await this.logbook.load(vehicles, status.formerNumber) : null;
    return { ...status, warnings: registerWarnings(event as Envelope<VehicleEvent>, status, former) };
  }
}
