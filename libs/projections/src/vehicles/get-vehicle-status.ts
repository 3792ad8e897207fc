import { Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Logbook } from '#logbook/logbook';
import type { VehicleStatus } from '#logbook/vehicle/status';
import { instant } from '#rulebook/input/time';
import { FreshReads } from '../fresh-reads.js';
import { findVehicle, fullNumberOf } from './find-vehicle.js';
import { type Moment } from './replay.js';
import { statusAt } from './status-at.js';
import { statusesOf } from './statuses.js';

export const momentSchema = z.strictObject({
  at: instant.optional().describe('As it was then, by all that is known now. ISO 8601.'),
  knownAt: instant.optional().describe('By what had been recorded then. ISO 8601.'),
});

/** A valid full number that nobody registered reads `unknown`. */
export class GetVehicleStatus extends Query<VehicleStatus> {
  constructor(
    /** In any spelling. */
    readonly number: string,
    readonly moment: Moment = {},
  ) {
    super();
  }
}

@QueryHandler(GetVehicleStatus)
export class GetVehicleStatusHandler {
  constructor(
    private readonly reads: FreshReads,
    private readonly logbook: Logbook,
  ) {}

  async execute({ number: typed, moment }: GetVehicleStatus): Promise<VehicleStatus> {
    if (moment.at ?? moment.knownAt) return this.replay(typed, moment);
    return this.reads.read(async (db) => {
      const number = await findVehicle(db, typed, 'number');
      return (await statusesOf(db, [number], new Date().toISOString()))[0]!;
    });
  }

  private async replay(typed: string, moment: Moment): Promise<VehicleStatus> {
    const number = await this.reads.read((db) => fullNumberOf(db, typed, 'number'));
    return statusAt(this.reads, this.logbook, number, moment);
  }
}
