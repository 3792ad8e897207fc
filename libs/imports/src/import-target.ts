import type { CommandMetadata } from '#logbook/command';
import type { Logbook } from '#logbook/logbook';
import { ImportEntry, ImportEntryHandler } from '#logbook/occurrence/import-entry';
import { ImportVehicle, ImportVehicleHandler } from '#logbook/vehicle/register';
import type { Vehicle } from '#logbook/vehicle/vehicle';
import type { FreshReads } from '#projections/fresh-reads';
import { meantBy } from '#projections/vehicles/find-vehicle';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { Equipment } from '#rulebook/vocabulary/equipment';
import type { EntryState } from './entry-state.js';

export interface FleetRow {
  number: string;
  maxSpeedKmh: number;
  series?: string;
  depot?: string;
  aliases?: string[];
  inspectionValidUntil?: string;
  equipment?: Equipment[];
  retired?: boolean;
  /** An exported row of a vehicle that is in no register; it has only its number. */
  unregistered?: true;
}

export interface LogRow {
  vehicle: string;
  occurredAt: string;
  description: string;
  place?: string;
  train?: string;
  state: EntryState;
  stateMissing?: true;
  footplateId?: string;
}

/** Looks things up in the read models, and writes to the logbook in one account's name. */
export class ImportTarget {
  constructor(
    private readonly logbook: Logbook,
    private readonly reads: FreshReads,
    private readonly actor: Actor,
  ) {}

  async registered(numbers: string[]): Promise<Map<string, FleetRow>> {
    const sql = 'SELECT state FROM vehicles WHERE number = ANY ($1)';
    const rows = await this.among<{ state: Vehicle }>(sql, numbers);
    return new Map(rows.map(({ state }) => [state.number, rowOf(state)]));
  }

  /** For each short form or alias, the registered vehicles that it fits. */
  async matching(keys: string[]): Promise<Map<string, string[]>> {
    const rows = await this.among<{ key: string; numbers: string[] }>(
      `SELECT key, ${meantBy('key')} AS numbers
       FROM unnest($1::text[]) key`,
      keys,
    );
    return new Map(rows.map(({ key, numbers }) => [key, numbers]));
  }

  /** Those of the ids that are an occurrence's. */
  async recorded(ids: string[]): Promise<Set<string>> {
    const rows = await this.among<{ id: string }>('SELECT id FROM occurrences WHERE id = ANY ($1)', ids);
    return new Set(rows.map(({ id }) => id));
  }

  /** Like `importEntry`, it gives false, and writes nothing, if it is there already. */
  importVehicle(row: FleetRow): Promise<boolean> {
    const { number, maxSpeedKmh, aliases = [], series = null, depot = null, equipment = null } = row;
    const { inspectionValidUntil = null, retired = false } = row;
    const vehicle = { number, maxSpeedKmh, aliases, series, depot, equipment, inspectionValidUntil, retired };
    return new ImportVehicleHandler(this.logbook).execute(new ImportVehicle(vehicle, this.metadata()));
  }

  importEntry(id: string, row: LogRow): Promise<boolean> {
    const { vehicle, occurredAt, description, place, train, state } = row;
    const entry = { id, vehicle, occurredAt, description, place, train, open: state === 'open' };
    return new ImportEntryHandler(this.logbook).execute(new ImportEntry(entry, this.metadata()));
  }

  private metadata(): CommandMetadata {
    return { actor: this.actor, now: new Date().toISOString() };
  }

  private async among<Row>(sql: string, values: string[]): Promise<Row[]> {
    return values.length === 0 ? [] : this.reads.read((db) => db.query<Row[]>(sql, [values]));
  }
}

function rowOf({ series, depot, equipment, inspectionValidUntil, ...vehicle }: Vehicle): FleetRow {
  return {
    ...vehicle,
    series: series ?? undefined,
    depot: depot ?? undefined,
    equipment: equipment ?? undefined,
    inspectionValidUntil: inspectionValidUntil ?? undefined,
  };
}
