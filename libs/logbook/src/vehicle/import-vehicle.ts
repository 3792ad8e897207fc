import { Command, CommandHandler } from '@nestjs/cqrs';
import type { Asking } from '../actor.js';
import { Logbook } from '../logbook.js';
import { unlessItExists } from '../unless-it-exists.js';
import { vehicles, type Vehicle } from './vehicle.js';

/** One checked row of a fleet list. Gives whether it wrote: a vehicle in the register stays as it is. */
export class ImportVehicle extends Command<boolean> {
  constructor(
    readonly input: Omit<Vehicle, 'revision'>,
    readonly asking: Asking,
  ) {
    super();
  }
}

@CommandHandler(ImportVehicle)
export class ImportVehicleHandler {
  constructor(private readonly logbook: Logbook) {}

  execute(command: ImportVehicle): Promise<boolean> {
    return unlessItExists(
      this.logbook.create(vehicles, command.input.number, command, false, () => ({
        type: 'VehicleRegistered' as const,
        data: { ...command.input, imported: true as const },
      })),
    );
  }
}
