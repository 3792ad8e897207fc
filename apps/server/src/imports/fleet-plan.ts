import { aliasKey } from '#rulebook/vehicle-number';
import type { Wording } from '#rulebook/wording';
import { fleetFields } from './fields.js';
import type { FleetRow } from './fleet-import.js';
import { aboutRows } from './import-report.js';
import type { ImportTarget } from './import-target.js';
import type { Plan, RowCheck } from './row-import.js';
import type { RowReading } from './row-reading.js';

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
        row.refuse('number', {
          hu: `Ez a jármű a(z) ${earlier.row}. sorban is szerepel, más adatokkal.`,
          en: `This vehicle is in row ${earlier.row} too, with other data.`,
        });
      } else {
        this.first.set(item.number, { row: row.number, said });
        this.compare(row, item, register.get(item.number));
      }
    }
  }

  async plan(): Promise<Plan<FleetRow>> {
    const differing = fleetFields.filter(({ name }) => this.differingFields.has(name));
    const named = (language: keyof Wording): string =>
      differing.map(({ label }) => label[language]).join(', ');
    return {
      fresh: this.fresh.size,
      warnings: [
        ...aboutRows('differs-from-register', this.differing, {
          hu: `Egyes járművek már szerepelnek a nyilvántartásban, más adatokkal (${named('hu')}). Az importálás nem írja felül őket.`,
          en: `Some vehicles are in the register already, with other data (${named('en')}). An import does not overwrite them.`,
        }),
        ...aboutRows('repeated-row', this.repeated, {
          hu: 'Az ismétlődő sorok kimaradnak.',
          en: 'A row that repeats an earlier one is skipped.',
        }),
        ...aboutRows('not-registered', this.unregistered, {
          hu: 'A nem nyilvántartottként jelölt, sebesség nélküli járművek kimaradnak.',
          en: 'Vehicles that are marked as not registered, and have no speed, are left out.',
        }),
        ...aboutRows('inspection-lapsed', this.lapsed, {
          hu: 'Egyes járművek vizsgája már lejárt.',
          en: 'The inspection of some vehicles has lapsed.',
        }),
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
