import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { SettledState } from '#rulebook/trains/railway';
import { withSettlements } from '#rulebook/trains/settlement';

/** SQL for the `SettledState` of the occurrence with this id, as JSON. Null or empty if nothing of it is settled. */
export const settlementsOf = (id: string): string =>
  `(SELECT state FROM train_states_now WHERE key = 'e:' || ${id})`;

/** The duties that later entries have settled are in no event of its own stream. */
export const settled = (occurrence: Occurrence, json: string | null): Occurrence =>
  json ? withSettlements(occurrence, JSON.parse(json) as SettledState) : occurrence;
