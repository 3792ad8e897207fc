import type { VehicleStatus } from '#logbook/vehicle/status';
import type { Clearance } from '#rulebook/trains/clearance-schema';
import { numberOf } from '../model/kinds.js';
import { type Bounds, type Condition, nameOf } from '../story.js';

export interface Cause extends Bounds {
  /** Null for what the register says. */
  entry: number | null;
  rule: string;
  binds: Clearance['causes'][number]['binds'];
  vehicle: string | null;
  endsBy: string[];
}

/** A clearance in the story's names. */
export interface Answer extends Bounds {
  train: string | null;
  verdict: Clearance['verdict'];
  vehicles: string[];
  causes: Cause[];
}

export function answerOf(
  clearance: Clearance,
  entryOf: (id: string | null) => number = Number,
  vehicleOf = nameOf,
): Answer {
  return {
    train: clearance.train && numberOf(clearance.train),
    verdict: clearance.verdict,
    speed: clearance.maxSpeedKmh ?? Infinity,
    overPoints: clearance.maxSpeedOverPointsKmh ?? Infinity,
    elsewhere: clearance.speedSetElsewhere,
    to: clearance.to,
    bans: clearance.bans,
    beforeMoving: clearance.beforeMoving.map(({ occurrenceId, code }) => `${entryOf(occurrenceId)}:${code}`),
    vehicles: clearance.vehicles.map(({ number }) => vehicleOf(number)),
    causes: clearance.causes.map(({ occurrenceId, binds, vehicle, endsBy, to, bans, ...cause }) => ({
      entry: occurrenceId === null ? null : entryOf(occurrenceId),
      rule: cause.rule.id,
      binds,
      vehicle: vehicle && vehicleOf(vehicle),
      endsBy,
      speed: cause.maxSpeedKmh ?? Infinity,
      overPoints: cause.maxSpeedOverPointsKmh ?? Infinity,
      elsewhere: cause.speedSetElsewhere,
      to,
      bans,
      beforeMoving: binds === 'duty' ? [`${entryOf(occurrenceId)}:${endsBy[0]}`] : [],
    })),
  };
}

export function conditionOf(
  { limits, movePermits }: VehicleStatus,
  now: string,
  entryOf: (id: string) => number = Number,
): Condition {
  return {
    unfit: limits.fitness === 'unfit',
    speed: limits.maxSpeedKmh ?? Infinity,
    bans: limits.bans,
    permits: movePermits.filter(({ until }) => until >= now).map(({ occurrenceId }) => entryOf(occurrenceId)),
  };
}
