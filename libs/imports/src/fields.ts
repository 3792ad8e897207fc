import type { Wording } from '#rulebook/wording';
import { folded } from '#spreadsheets/sheet';

/** Something that an import takes from a column. */
export interface Field {
  name: string;
  /** Its heading in templates and exports. */
  label: Wording;
  /** Other headings that mean it, the surest first. */
  also: string[];
  required: boolean;
}

function field(name: string, hu: string, en: string, also: string[], required = false): Field {
  return { name, label: { hu, en }, also, required };
}

const vehicleHeadings = ['vehicle number', 'psz', 'EVN', 'UIC-szám', 'járműszám', 'jármű', 'mozdony'];
const speedHeadings = ['maximum speed', 'max sebesség', 'maximális sebesség', 'vmax', 'végsebesség'];
const inspectionHeadings = [
  'vizsgálat érvényes',
  'vizsgálat érvényessége',
  'vizsga érvényessége',
  'vizsga érv',
  'vizsga lejár',
  'vizsga lejárata',
];

export const fleetFields = [
  field('number', 'Pályaszám', 'Number', ['vehicle', ...vehicleHeadings], true),
  field('maxSpeedKmh', 'Legnagyobb sebesség', 'Max speed', speedHeadings, true),
  field('series', 'Sorozat', 'Series', ['class']),
  field('depot', 'Honállomás', 'Depot', ['home depot', 'honos telephely', 'telephely']),
  field('aliases', 'Régi pályaszám', 'Alias', ['régi pályaszámok', 'régi psz', 'old number']),
  field('inspectionValidUntil', 'Vizsga érvényes', 'Inspection valid until', inspectionHeadings),
  field('equipment', 'Berendezések', 'Equipment', []),
  field('retired', 'Selejtezett', 'Retired', ['selejtezve', 'kivont']),
  // An exported list also shows vehicles that only an entry names, and an import must not register them.
  field('registered', 'Nyilvántartott', 'Registered', []),
];

export const logFields = [
  field('vehicle', 'Pályaszám', 'Vehicle', [...vehicleHeadings, 'number'], true),
  field('occurredAt', 'Időpont', 'Time', ['date time', 'date and time', 'dátum és idő', 'idő'], true),
  field('description', 'Leírás', 'Description', ['hibaleírás', 'hiba leírása', 'bejegyzés', 'hiba'], true),
  field('place', 'Hely', 'Place', ['helyszín', 'location']),
  field('train', 'Vonatszám', 'Train', ['train number', 'vonat']),
  field('state', 'Állapot', 'State', ['státusz', 'status']),
  // For a log that keeps the day apart from the time, or has only the day.
  field('date', 'Dátum', 'Date', []),
  // An exported log has it, so that importing it where it came from doubles nothing.
  field('footplateId', 'Footplate-azonosító', 'Footplate id', []),
];

/** The same for `Max. sebesség (km/h)` and `MAX_SEBESSEG`. */
export function headingKey(heading: string): string {
  return folded(heading.slice(0, 200))
    .replace(/[^\p{L}\d]/gu, '')
    .replace(/kmh$/, '');
}

export function headingKeysOf({ name, label, also }: Field): string[] {
  return [label.hu, label.en, name, ...also].map(headingKey);
}

export function labelOf(fields: Field[], name: string): Wording {
  return fields.find((known) => known.name === name)!.label;
}
