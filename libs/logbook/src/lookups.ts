import type { ActOf } from '#rulebook/trains/acts';
import type { Clearance } from '#rulebook/trains/clearance-schema';
import type { ObligationView } from './occurrence/obligation-view.js';
import type { Occurrence } from './occurrence/occurrence.js';
import type { VehicleStatus } from './vehicle/status.js';

/** What a handler needs to know beyond its own stream. The read models answer. */
export abstract class Lookups {
  /** The twelve digits of a number as typed. A full number needs no read model. */
  abstract vehicleNumber(typed: string, field: string): Promise<string>;

  /** The number that this vehicle bears now, if it has been renumbered. Never stale. */
  abstract currentNumber(typed: string, field: string): Promise<string>;

  /** For an act to store: the number as typed, so that it outlasts an undone renumbering, unless it was given only after `at`. */
  abstract numberInAct(typed: string, field: string, at?: string): Promise<string>;

  /** Whether this change of an entry's train, time or place would let some train do more. Never stale. */
  abstract freesTrain(before: Occurrence, after: Occurrence, now: string): Promise<boolean>;

  /** The vehicle as it stands. Never stale. */
  abstract status(vehicle: string, now: string): Promise<VehicleStatus>;

  /** The vehicle and its train as they would stand with this takeover in the log. Never stale. */
  abstract afterTakeover(
    act: ActOf<'takeover'>,
    now: string,
  ): Promise<{ status: VehicleStatus; clearance: Clearance }>;

  /** The driver's train just before this hand-back; null if the vehicle was not theirs to hand back. */
  abstract beforeHandback(act: ActOf<'handback'>): Promise<{ train: string | null } | null>;

  /** When a later shift ended this one, and what is still owed on its entries. Never stale. */
  abstract shiftStanding(
    id: string,
    now: string,
  ): Promise<{ abandonedAt: string | null; owed: ObligationView[] }>;

  /** Whether the log has ever gone backwards. It needs no read model. */
  abstract hasLostEvents(): Promise<boolean>;

  /** Gives the read models a moment to show what was just written. Never fails. */
  abstract settle(): Promise<void>;
}
