import type { FleetRow } from './fleet-import.js';
import type { LogRow } from './log-import.js';

/** What an import asks of the logbook. */
export interface ImportTarget {
  registered(numbers: string[]): Promise<Map<string, FleetRow>>;
  /** For each short form or alias, the registered vehicles that it fits. */
  matching(keys: string[]): Promise<Map<string, string[]>>;
  /** Those of the ids that are an occurrence's. */
  recorded(ids: string[]): Promise<Set<string>>;
  /** Both give false, and write nothing, if it is there already. */
  importVehicle(vehicle: FleetRow): Promise<boolean>;
  importEntry(id: string, entry: LogRow): Promise<boolean>;
}
