import type { Sql } from '#database/transaction';
import { later } from '#logbook/logbook';
import { missingFrom, type Loss } from '#logbook/loss/losses';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { binds } from '#logbook/occurrence/state';
import { bindingOf } from '#logbook/vehicle/status';
import type { Limits } from '#rulebook/vocabulary/limits';
import { type Binding, type RegisterEntry, vehicleStatus } from '#rulebook/vehicle-status';

interface Watched {
  register: RegisterEntry | null;
  /** The time up to which its changes have been told. */
  asOf: string;
}

const never = new Date(0).toISOString();

/**
 * What binds each vehicle as of the watcher's place in the log, inside one transaction. The read models
 * would not do: they are already further on, and would hide a vehicle that was unfit only for a moment.
 */
export class WatchedFleet {
  private readonly vehicles = new Map<string, Watched>();
  private readonly touched = new Set<string>();
  /** Null: it binds no longer. */
  private readonly changed = new Map<string, { vehicle: string; binding: Binding | null }>();
  private readonly stored = new Map<string, Binding[]>();

  constructor(
    private readonly sql: Sql,
    private readonly losses: Loss[],
  ) {}

  /** Vehicles that were last looked at while entries may have been missing. */
  async lookedAtSince(from: string | null): Promise<string[]> {
    const { rows } = await this.sql.query<{ number: string }>(
      'SELECT number FROM watched_vehicles WHERE as_of >= $1',
      [from ?? never],
    );
    return [...new Set([...rows.map(({ number }) => number), ...this.touched])];
  }

  /** Vehicles whose inspection has run out since they were last looked at. */
  async lapsedBy(now: string): Promise<{ number: string; lapsedAt: string }[]> {
    const { rows } = await this.sql.query<{ number: string; lapses_at: Date }>(
      'SELECT number, lapses_at FROM watched_vehicles WHERE lapses_at < $1 ORDER BY lapses_at LIMIT 200',
      [now],
    );
    return rows.map(({ number, lapses_at }) => ({ number, lapsedAt: lapses_at.toISOString() }));
  }

  async load(numbers: string[]): Promise<void> {
    const wanted = [...new Set(numbers)].filter((number) => !this.vehicles.has(number));
    if (wanted.length === 0) return;
    const { rows } = await this.sql.query<{ number: string; register: RegisterEntry | null; as_of: Date }>(
      'SELECT number, register, as_of FROM watched_vehicles WHERE number = ANY ($1)',
      [wanted],
    );
    for (const number of wanted) this.vehicles.set(number, { register: null, asOf: never });
    for (const { number, register, as_of } of rows) {
      this.vehicles.set(number, { register, asOf: as_of.toISOString() });
    }
  }

  /** Whether no event has named it yet. */
  isNew(number: string): boolean {
    return this.vehicles.get(number)!.asOf === never;
  }

  async limits(number: string): Promise<Limits> {
    const { register, asOf } = this.vehicles.get(number)!;
    if (!this.stored.has(number)) {
      const sql = 'SELECT binding FROM watched_occurrences WHERE vehicle = $1';
      const { rows } = await this.sql.query<{ binding: Binding }>(sql, [number]);
      this.stored.set(
        number,
        rows.map(({ binding }) => binding),
      );
    }
    const bindings = [
      ...this.stored.get(number)!.filter(({ id }) => !this.changed.has(id)),
      ...[...this.changed.values()].flatMap(({ vehicle, binding }) => (vehicle === number && binding) || []),
    ];
    return vehicleStatus(register, bindings, asOf, missingFrom(this.losses, { knownAt: asOf })).limits;
  }

  advance(number: string, to: string): void {
    const vehicle = this.vehicles.get(number)!;
    vehicle.asOf = later(vehicle.asOf, to);
    this.touched.add(number);
  }

  register(number: string, { inspectionValidUntil, retired }: RegisterEntry): void {
    this.vehicles.get(number)!.register = { inspectionValidUntil, retired };
  }

  bind(vehicle: string, occurrence: Occurrence): void {
    if (binds(occurrence)) this.changed.set(occurrence.id, { vehicle, binding: bindingOf(occurrence) });
    else if (occurrence.revision > 0) this.changed.set(occurrence.id, { vehicle, binding: null });
  }

  async save(): Promise<void> {
    if (this.touched.size > 0) await this.saveVehicles();
    if (this.changed.size > 0) await this.saveBindings();
  }

  private async saveVehicles(): Promise<void> {
    const vehicles = [...this.touched].map((number) => {
      const { register, asOf } = this.vehicles.get(number)!;
      const until = register?.inspectionValidUntil;
      return { number, register, as_of: asOf, lapses_at: until && until >= asOf ? until : null };
    });
    await this.sql.query(
      `INSERT INTO watched_vehicles SELECT * FROM json_populate_recordset(null::watched_vehicles, $1)
       ON CONFLICT (number) DO UPDATE
       SET register = excluded.register, as_of = excluded.as_of, lapses_at = excluded.lapses_at`,
      [JSON.stringify(vehicles)],
    );
  }

  private async saveBindings(): Promise<void> {
    await this.sql.query('DELETE FROM watched_occurrences WHERE id = ANY ($1)', [[...this.changed.keys()]]);
    const binding = [...this.changed].flatMap(([id, row]) => (row.binding ? { id, ...row } : []));
    await this.sql.query(
      'INSERT INTO watched_occurrences SELECT * FROM json_populate_recordset(null::watched_occurrences, $1)',
      [JSON.stringify(binding)],
    );
  }
}
