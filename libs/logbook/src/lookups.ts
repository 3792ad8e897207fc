import type { ObligationView } from './occurrence/obligation-view.js';
import type { TrainLimit } from './occurrence/train-limits.js';
import type { VehicleStatus } from './vehicle/status.js';

/** What a handler needs to know beyond its own stream. The read models answer. */
export abstract class Lookups {
  /** The twelve digits of a number as typed. A full number needs no read model. */
  abstract vehicleNumber(typed: string, field: string): Promise<string>;

  /** The vehicle as it stands, with what binds the train today. Never stale. */
  abstract standing(
    vehicle: string,
    train: string | undefined,
    now: string,
  ): Promise<{ status: VehicleStatus; trainLimits: TrainLimit[] }>;

  /** Whether a later shift has ended this one, and what is still owed on its entries. Never stale. */
  abstract shiftStanding(id: string, now: string): Promise<{ abandoned: boolean; owed: ObligationView[] }>;

  /** Whether the log has ever gone backwards. It needs no read model. */
  abstract hasLostEvents(): Promise<boolean>;

  /** Gives the read models a moment to show what was just written. Never fails. */
  abstract settle(): Promise<void>;
}
