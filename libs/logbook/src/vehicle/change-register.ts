import { Injectable } from '@nestjs/common';
import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { validUntil } from '#rulebook/input/time';
import { invalid, Refusal } from '#rulebook/refusal';
import { ChangeCommand } from '../command.js';
import { Logbook, type Outcome, revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import texts from '../texts.json' with { type: 'json' };
import { checkAliases } from './register.js';
import { particularsSchema, type Vehicle, type VehicleEvent, vehicles } from './vehicle.js';

abstract class RegisterCommand<Input extends object> extends ChangeCommand<Input, Outcome<Vehicle>> {}

@Injectable()
abstract class RegisterHandler<Input extends object> {
  protected abstract decide(vehicle: Vehicle, input: Input): VehicleEvent;

  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
  ) {}

  async execute(command: RegisterCommand<Input>): Promise<Outcome<Vehicle>> {
    const outcome = await this.logbook.change(vehicles, command.id, command, (vehicle) =>
      this.decide(vehicle, command.input),
    );
    await this.lookups.settle();
    return outcome;
  }
}

export const vehicleUpdateSchema = particularsSchema.partial().extend(revisionField);
export type VehicleUpdate = z.output<typeof vehicleUpdateSchema>;
export class UpdateVehicle extends RegisterCommand<VehicleUpdate> {}

@CommandHandler(UpdateVehicle)
export class UpdateVehicleHandler extends RegisterHandler<VehicleUpdate> {
  protected decide(_: Vehicle, { expectedRevision, ...data }: VehicleUpdate): VehicleEvent {
    checkAliases(data);
    if (Object.keys(data).length > 0) return { type: 'VehicleUpdated', data };
    throw invalid('body', texts.giveFieldToChange);
  }
}

export const inspectionSchema = z.strictObject({ validUntil, ...revisionField });
export type Inspection = z.output<typeof inspectionSchema>;
export class RecordInspection extends RegisterCommand<Inspection> {}

@CommandHandler(RecordInspection)
export class RecordInspectionHandler extends RegisterHandler<Inspection> {
  protected decide(_: Vehicle, { validUntil }: Inspection): VehicleEvent {
    return { type: 'VehicleInspected', data: { validUntil } };
  }
}

export const retirementSchema = z.strictObject({ reason: text(), ...revisionField });
export type Retirement = z.output<typeof retirementSchema>;
export class RetireVehicle extends RegisterCommand<Retirement> {}
export class ReinstateVehicle extends RegisterCommand<Retirement> {}

@CommandHandler(RetireVehicle)
export class RetireVehicleHandler extends RegisterHandler<Retirement> {
  protected decide({ retired }: Vehicle, { reason }: Retirement): VehicleEvent {
    if (!retired) return { type: 'VehicleRetired', data: { reason } };
    throw new Refusal(409, 'already-retired', texts.thisVehicleAlreadyRetired);
  }
}

@CommandHandler(ReinstateVehicle)
export class ReinstateVehicleHandler extends RegisterHandler<Retirement> {
  protected decide({ retired }: Vehicle, { reason }: Retirement): VehicleEvent {
    if (retired) return { type: 'VehicleReinstated', data: { reason } };
    throw new Refusal(409, 'not-retired', texts.thisVehicleNotRetired);
  }
}
