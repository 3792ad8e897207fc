import type { Clearance } from '#rulebook/trains/clearance-schema';
import type { Bounds } from '../story.js';

export interface Cause extends Bounds {
  entry: number;
  binds: Clearance['causes'][number]['binds'];
  vehicle: string | null;
  endsBy: string[];
}

/** A clearance in the story's names. */
export interface Answer extends Bounds {
  verdict: Clearance['verdict'];
  vehicles: string[];
  causes: Cause[];
}

export function answerOf(
  clearance: Clearance,
  entryOf: (id: string | null) => number = Number,
  vehicleOf = (number: string) => number,
): Answer {
  return {
    verdict: clearance.verdict,
    speed: clearance.maxSpeedKmh ?? Infinity,
    overPoints: clearance.maxSpeedOverPointsKmh ?? Infinity,
    to: clearance.to,
    bans: clearance.bans,
    beforeMoving: clearance.beforeMoving.map(({ occurrenceId, code }) => `${entryOf(occurrenceId)}:${code}`),
    vehicles: clearance.vehicles.map(({ number }) => vehicleOf(number)),
    causes: clearance.causes.map(({ occurrenceId, binds, vehicle, endsBy, to, bans, ...cause }) => ({
      entry: entryOf(occurrenceId),
      binds,
      vehicle: vehicle && vehicleOf(vehicle),
      endsBy,
      speed: cause.maxSpeedKmh ?? Infinity,
      overPoints: cause.maxSpeedOverPointsKmh ?? Infinity,
      to,
      bans,
      beforeMoving: binds === 'duty' ? [`${entryOf(occurrenceId)}:${endsBy[0]}`] : [],
    })),
  };
}
