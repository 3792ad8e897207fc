import type { Occurrence } from '#logbook/occurrence/occurrence';
import { faultIn } from '#logbook/occurrence/state';

/**
 * What must be equal for one occurrence to repeat another.
 * Null for what is no fault of a vehicle, or was never assessed.
 */
export function faultOf({ kind, facts, withdrawal, imported, corrections }: Occurrence): string | null {
  const isFault = kind === 'defect' || faultsBesidesDefects.includes(`${kind}/${facts.type}`);
  if (!isFault || withdrawal || (imported && !corrections.some(({ before }) => before.facts))) return null;
  return `${kind}/${faultIn(facts)}`;
}

const faultsBesidesDefects = [
  'isolation/failure',
  'isolation/stoerbetrieb',
  'overhead-fault/pantograph-damage',
  'overhead-fault/short-circuit',
];

/** The id of the same fault, released in the 30 days before the row with this alias occurred. */
export const repeatedBy = (alias: string): string => `(
  SELECT id FROM occurrences earlier
  WHERE earlier.vehicle = ${alias}.vehicle AND earlier.fault = ${alias}.fault AND earlier.id <> ${alias}.id
    AND earlier.released_at BETWEEN ${alias}.occurred_at - interval '720 hours' AND ${alias}.occurred_at
  ORDER BY earlier.released_at DESC LIMIT 1)`;
