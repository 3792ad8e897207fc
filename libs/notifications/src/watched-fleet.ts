import type { Sql } from '#database/transaction';
import { later } from '#logbook/logbook';
import { missingFrom, type Loss } from '#logbook/loss/losses';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { bindingOf } from '#logbook/vehicle/status';
import { formerNumbersOf, type Vehicle, withoutTakeovers } from '#logbook/vehicle/vehicle';
import type { Limits } from '#rulebook/vocabulary/limits';
import { type Binding, type RegisterEntry, vehicleStatus } from '#rulebook/vehicle-status';

type Register = RegisterEntry & { formerNumbers?: string[] };

interface Watched {
  register: Register | null;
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
  private readonly newNumbers = new Map<string, string>();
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
    const { rows } = await this.sql.query<{ number: string; register: Register | null; as_of: Date }>(
      "SELECT number, register, as_of FROM watched_vehicles WHERE number = ANY ($1) OR register::jsonb -> 'formerNumbers' ?| $1",
      [wanted],
    );
    for (const number of wanted) this.vehicles.set(number, { register: null, asOf: never });
    for (const { number, register, as_of } of rows) {
      if (this.touched.has(number)) continue;
      this.vehicles.set(number, { register, asOf: as_of.toISOString() });
    }
    this.noteRenumberings();
  }

  /** The number that a loaded vehicle bears at the watcher's place in the log. */
  currentNumber(number: string): string {
    return this.newNumbers.get(number) ?? number;
  }

  /** Whether no event has named it yet. */
  isNew(number: string): boolean {
    return this.vehicles.get(number)!.asOf === never;
  }

  async limits(number: string): Promise<Limits> {
    const { register, asOf } = this.vehicles.get(number)!;
    const numbers = [number, ...(register?.formerNumbers ?? [])];
    for (const one of numbers.filter((each) => !this.stored.has(each))) {
      const sql = 'SELECT binding FROM watched_occurrences WHERE vehicle = $1';
      const { rows } = await this.sql.query<{ binding: Binding }>(sql, [one]);
      this.stored.set(
        one,
        rows.map(({ binding }) => binding),
      );
    }
    const bindings = [
      ...numbers.flatMap((one) => this.stored.get(one)!).filter(({ id }) => !this.changed.has(id)),
      ...[...this.changed.values()].flatMap(
        ({ vehicle, binding }) => (numbers.includes(vehicle) && binding) || [],
      ),
    ];
    return vehicleStatus(register, bindings, asOf, missingFrom(this.losses, { knownAt: asOf })).limits;
  }

  advance(number: string, to: string): void {
    const vehicle = this.vehicles.get(number)!;
    vehicle.asOf = later(vehicle.asOf, to);
    this.touched.add(number);
  }

  register(vehicle: Vehicle): void {
    const {
      number,
      inspectionValidUntil,
      retired,
      maxSpeedKmh,
      equipment,
      pastDesigns,
      workedAfterInspectionAt,
    } = withoutTakeovers(vehicle);
    const [watched, formerNumbers] = [this.vehicles.get(number)!, formerNumbersOf(vehicle)];
    const isRenumbering = formerNumbers.length !== (watched.register?.formerNumbers ?? []).length;
    watched.register = {
      inspectionValidUntil,
      retired,
      maxSpeedKmh,
      equipment,
      pastDesigns,
      formerNumbers,
      workedAfterInspectionAt,
    };
    if (isRenumbering) this.noteRenumberings();
  }

  private noteRenumberings(): void {
    const chains = [...this.vehicles].map(([number, { register }]) => ({
      number,
      formers: register?.formerNumbers ?? [],
    }));
    this.newNumbers.clear();
    for (const { number, formers } of chains.sort(
      (one, other) => one.formers.length - other.formers.length,
    )) {
      for (const former of formers) this.newNumbers.set(former, number);
    }
  }

  bind(vehicle: string, occurrence: Occurrence): void {
    const binding = bindingOf(occurrence);
    if (binding ?? occurrence.revision > 0) this.changed.set(occurrence.id, { vehicle, binding });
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
