import { aliasKey } from '#rulebook/vocabulary/vehicle-number';
import { fill, joined } from '#rulebook/wording';
import { fleetFields } from './fields.js';
import { aboutRows } from './import-report.js';
import type { FleetRow, ImportTarget } from './import-target.js';
import type { Plan, RowCheck } from './row-import.js';
import type { RowReading } from './row-reading.js';
import texts from './texts.json' with { type: 'json' };

/** Works out which rows of a fleet list are new. A vehicle in the register is never overwritten. */
export class FleetCheck implements RowCheck<FleetRow> {
  private readonly first = new Map<string, { row: number; said: string }>();
  private readonly fresh = new Set<number>();
  private readonly differing: number[] = [];
  private readonly differingFields = new Set<string>();
  private readonly repeated: number[] = [];
  private readonly unregistered: number[] = [];
  private readonly lapsed: number[] = [];
  private readonly now = new Date().toISOString();

  constructor(private readonly target: ImportTarget) {}

  async note(rows: { row: RowReading; item: FleetRow }[]): Promise<void> {
    const register = await this.target.registered(rows.map(({ item }) => item.number));
    for (const { row, item } of rows) {
      const said = JSON.stringify(Object.values(comparable(item)));
      const earlier = this.first.get(item.number);
      if (item.unregistered) this.unregistered.push(row.number);
      else if (earlier?.said === said) this.repeated.push(row.number);
      else if (earlier) {
        row.refuse('number', fill(texts.conflictingRow, { row: earlier.row }));
      } else {
        this.first.set(item.number, { row: row.number, said });
        this.compare(row, item, register.get(item.number));
      }
    }
  }

  async plan(): Promise<Plan<FleetRow>> {
    const differing = fleetFields.filter(({ name }) => this.differingFields.has(name));
    const labels = differing.map(({ label }) => label);
    const differs = fill(texts.differsFromRegister, { named: joined(labels, ', ') });
    return {
      fresh: this.fresh.size,
      warnings: [
        ...aboutRows('differs-from-register', this.differing, differs),
        ...aboutRows('repeated-row', this.repeated, texts.repeatedVehicle),
        ...aboutRows('not-registered', this.unregistered, texts.markedUnregistered),
        ...aboutRows('inspection-lapsed', this.lapsed, texts.inspectionLapsed),
      ],
      wants: (row) => this.fresh.has(row),
      write: (_, item) => this.target.importVehicle(item),
    };
  }

  private compare(row: RowReading, item: FleetRow, registered: FleetRow | undefined): void {
    if (!registered) {
      this.fresh.add(row.number);
      if (item.inspectionValidUntil && item.inspectionValidUntil < this.now) this.lapsed.push(row.number);
      return;
    }
    const [theirs, ours] = [comparable(item), comparable(registered)];
    const differing = Object.keys(theirs).filter((name) => row.has(name) && theirs[name] !== ours[name]);
    if (differing.length > 0) this.differing.push(row.number);
    for (const name of differing) this.differingFields.add(name);
  }
}

function comparable(vehicle: FleetRow): Record<string, unknown> {
  return {
    maxSpeedKmh: vehicle.maxSpeedKmh,
    series: vehicle.series?.trim(),
    depot: vehicle.depot?.trim(),
    aliases: (vehicle.aliases ?? []).map(aliasKey).sort().join(),
    inspectionValidUntil: vehicle.inspectionValidUntil,
    equipment: vehicle.equipment?.toSorted().join(),
    retired: vehicle.retired ?? false,
  };
}
