import { assess, type Entry as RulebookEntry, vehicleFactsOf } from '#rulebook/assess';
import type { Assessment, Facts } from '#rulebook/vocabulary/assessment';
import type { OperatorSettings } from '#rulebook/vocabulary/operator-settings';
import type { Logbook } from '../logbook.js';
import { vehicles } from '../vehicle/vehicle.js';

export type Assess = (entry: RulebookEntry, byDriver: boolean, now: string) => Assessed;
export interface Assessed {
  facts: Facts;
  assessment: Assessment;
}

/** Puts the rulebook together with the operator's settings and a vehicle's register entry. */
export class Assessor {
  constructor(
    private readonly logbook: Logbook,
    readonly settings: OperatorSettings,
  ) {}

  /** Reads the vehicle's own stream, so that recording needs no read model. */
  async on(number: string | null): Promise<Assess> {
    const vehicle = vehicleFactsOf(number === null ? null : await this.logbook.load(vehicles, number));
    const { settings } = this;
    return (entry, byDriver, recordedAt) => assess(entry, { recordedAt, byDriver, vehicle, settings });
  }
}
