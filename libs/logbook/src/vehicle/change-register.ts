import { Injectable } from '@nestjs/common';
import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { invalid, Refusal } from '#rulebook/refusal';
import { ChangeCommand } from '../command.js';
import { Logbook, type Outcome, revisionField } from '../logbook.js';
import { Lookups } from '../lookups.js';
import texts from '../texts.json' with { type: 'json' };
import { checkAliases } from './register.js';
import { checkNotRenumbered, formerNumberField, takeOverFrom } from './renumbering.js';
import { formerNumbersOf, particularsSchema, type Vehicle, type VehicleEvent, vehicles } from './vehicle.js';

export abstract class RegisterCommand<Input extends object> extends ChangeCommand<Input, Outcome<Vehicle>> {}

@Injectable()
export abstract class RegisterHandler<Input extends object> {
  protected abstract decide(
    vehicle: Vehicle,
    input: Input,
    now: string,
  ): VehicleEvent | Promise<VehicleEvent>;

  constructor(
    protected readonly logbook: Logbook,
    protected readonly lookups: Lookups,
  ) {}

  async execute(command: RegisterCommand<Input>): Promise<Outcome<Vehicle>> {
    const outcome = await this.logbook.change(vehicles, command.id, command, async (vehicle, { now }) => {
      await checkNotRenumbered(vehicle.number, this.lookups);
      return this.decide(vehicle, command.input, now);
    });
    await this.lookups.settle();
    return outcome;
  }
}

export const vehicleUpdateSchema = particularsSchema.partial().extend({
  formerNumber: formerNumberField
    .nullable()
    .optional()
    .describe('Sets the number that it had before. Null undoes a renumbering.'),
  ...revisionField,
});
export type VehicleUpdate = z.output<typeof vehicleUpdateSchema>;
export class UpdateVehicle extends RegisterCommand<VehicleUpdate> {}

@CommandHandler(UpdateVehicle)
export class UpdateVehicleHandler extends RegisterHandler<VehicleUpdate> {
  protected async decide(vehicle: Vehicle, input: VehicleUpdate, now: string): Promise<VehicleEvent> {
    const { expectedRevision, formerNumber, ...particulars } = input;
    checkAliases(particulars);
    const data = { ...particulars, ...(await this.link(vehicle, formerNumber, now)) };
    if (Object.keys(data).length > 0) return { type: 'VehicleUpdated', data };
    throw invalid('body', texts.giveFieldToChange);
  }

  private async link(
    vehicle: Vehicle,
    typed: string | null | undefined,
    now: string,
  ): Promise<Extract<VehicleEvent, { type: 'VehicleUpdated' }>['data']> {
    if (typed === undefined || typed === (formerNumbersOf(vehicle)[0] ?? null)) return {};
    if (typed === null) return { formerly: null };
    // Replacing one former number by another would drop the first one's faults as a side effect.
    if (vehicle.formerly) throw invalid('formerNumber', texts.hasFormerNumber);
    const { logbook, lookups } = this;
    const { formerly, inspectionValidUntil } = await takeOverFrom(typed, vehicle.number, {
      logbook,
      lookups,
      now,
    });
    return inspectionValidUntil && !vehicle.inspectionValidUntil
      ? { formerly, inspectionValidUntil }
      : { formerly };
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
