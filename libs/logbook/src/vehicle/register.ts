import { Command, CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { validUntil } from '#rulebook/input/time';
import { readVehicleNumber } from '#rulebook/vehicle-number';
import type { Asking } from '../actor.js';
import { Logbook, type Outcome } from '../logbook.js';
import { Lookups } from '../lookups.js';
import { invalid } from '../refusal.js';
import { particularsSchema, vehicles, type Particulars, type Vehicle } from './vehicle.js';

const { maxSpeedKmh, aliases, series, depot, equipment } = particularsSchema.shape;

export const registrationSchema = z.strictObject({
  number: text(60).describe('Twelve digits, with any spaces or dashes.'),
  maxSpeedKmh,
  aliases: aliases.default([]),
  series: series.default(null),
  depot: depot.default(null),
  equipment: equipment.default(null),
  inspectionValidUntil: validUntil.nullable().default(null),
});
export type Registration = z.output<typeof registrationSchema>;

export class RegisterVehicle extends Command<Outcome<Vehicle>> {
  readonly input: Registration;

  constructor(
    typed: Registration,
    readonly asking: Asking,
  ) {
    super();
    checkAliases(typed);
    this.input = { ...typed, number: fullNumber(typed.number) };
  }
}

function fullNumber(typed: string): string {
  const read = readVehicleNumber(typed, 'number');
  if (read.form === 'full') return read.number;
  throw invalid('number', {
    hu: 'A nyilvántartásba a teljes, 12 számjegyű pályaszám kell, például 91 55 0431 001-1.',
    en: 'The register needs the full number of 12 digits, such as 91 55 0431 001-1.',
  });
}

export function checkAliases({ aliases = [] }: Partial<Particulars>): void {
  aliases.forEach((alias, index) => {
    if (readVehicleNumber(alias, `aliases.${index}`).form !== 'full') return;
    throw invalid(`aliases.${index}`, {
      hu: 'Teljes pályaszám nem lehet másik jármű régi száma: mindig a saját járművét jelenti.',
      en: 'A full number cannot be an alias: it always means its own vehicle.',
    });
  });
}

@CommandHandler(RegisterVehicle)
export class RegisterVehicleHandler {
  constructor(
    private readonly logbook: Logbook,
    private readonly lookups: Lookups,
  ) {}

  async execute(command: RegisterVehicle): Promise<Outcome<Vehicle>> {
    const { input } = command;
    const outcome = await this.logbook.create(vehicles, input.number, command, true, () => ({
      type: 'VehicleRegistered' as const,
      data: { ...input, retired: false },
    }));
    // From this answer on, a short form that the new vehicle shares must be refused as ambiguous.
    await this.lookups.settle();
    return outcome;
  }
}
