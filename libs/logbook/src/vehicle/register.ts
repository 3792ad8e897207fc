import { Command, CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { validUntil } from '#rulebook/input/time';
import { invalid } from '#rulebook/refusal';
import { readVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { type CommandMetadata, CreateCommand } from '../command.js';
import { Logbook, type Outcome, unlessItExists } from '../logbook.js';
import { Lookups } from '../lookups.js';
import texts from '../texts.json' with { type: 'json' };
import { checkNotRenumbered, formerNumberField, takeOverFrom } from './renumbering.js';
import { type Particulars, particularsSchema, type Registered, type Vehicle, vehicles } from './vehicle.js';

const { maxSpeedKmh, aliases, series, depot, equipment } = particularsSchema.shape;

export const registrationSchema = z.strictObject({
  number: text(60).describe('Twelve digits, with any spaces or dashes.'),
  maxSpeedKmh,
  aliases: aliases.default([]),
  series: series.default(null),
  depot: depot.default(null),
  equipment: equipment.default(null),
  inspectionValidUntil: validUntil.nullable().default(null),
  formerNumber: formerNumberField.optional(),
});
export type Registration = z.output<typeof registrationSchema>;

export class RegisterVehicle extends Command<Outcome<Vehicle>> {
  readonly input: Registration;

  constructor(
    typed: Registration,
    readonly metadata: CommandMetadata,
  ) {
    super();
    checkAliases(typed);
    this.input = { ...typed, number: fullNumber(typed.number) };
  }
}

function fullNumber(typed: string): string {
  const read = readVehicleNumber(typed, 'number');
  if (read.form === 'full') return read.number;
  throw invalid('number', texts.registerNeedsFullNumber);
}

export function checkAliases({ aliases = [] }: Partial<Particulars>): void {
  aliases.forEach((alias, index) => {
    if (readVehicleNumber(alias, `aliases.${index}`).form !== 'full') return;
    throw invalid(`aliases.${index}`, texts.fullNumberCannotAlias);
  });
}

@CommandHandler(RegisterVehicle)
export class RegisterVehicleHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
  ) {}

  async execute(command: RegisterVehicle): Promise<Outcome<Vehicle>> {
    const { formerNumber, ...input } = command.input;
    const { logbook, lookups } = this;
    const outcome = await logbook.create(vehicles, input.number, command, true, async () => {
      const old =
        formerNumber === undefined
          ? null
          : await takeOverFrom(formerNumber, input.number, { logbook, lookups, now: command.metadata.now });
      if (old) await checkNotRenumbered(input.number, lookups);
      const inspectionValidUntil = input.inspectionValidUntil ?? old?.inspectionValidUntil ?? null;
      return {
        type: 'VehicleRegistered' as const,
        data: { ...input, inspectionValidUntil, retired: false, formerly: old?.formerly },
      };
    });
    // From this answer on, a short form that the new vehicle shares must be refused as ambiguous.
    await this.lookups.settle();
    return outcome;
  }
}

/** One checked row of a fleet list. Gives whether it wrote: a vehicle in the register stays as it is. */
export class ImportVehicle extends CreateCommand<Registered, boolean> {}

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
