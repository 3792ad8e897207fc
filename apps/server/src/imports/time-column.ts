import { instant, validUntil } from '#rulebook/input/time';
import { type DateOrder, type DateParts, readDateText } from '#spreadsheets/date-text';
import { type Cell, shown } from '#spreadsheets/sheet';
import { checked, Fault, fault } from './cell-readers.js';

const dayMs = 86_400_000;

const noDate = fault(
  'Nem dátum. Így írja: 2026. 03. 14. vagy 2026. 03. 14. 6:42, négyjegyű évvel.',
  'Not a date. Write it as 2026-03-14 or 2026-03-14 06:42, with a four-digit year.',
);
const serialNumber = fault(
  'Ez szám, nem dátum. Állítsa az oszlop formátumát dátumra, és mentse újra.',
  'This is a number, not a date. Format the column as dates and save the file again.',
);
const noDay = fault('Hiányzik belőle a nap.', 'The day is missing from it.');
const ambiguous = fault(
  'Nem derül ki, hogy a nap vagy a hónap áll elöl. Írja 2026. 03. 14. alakban, vagy adja meg a sorrendet (dateOrder: dmy vagy mdy).',
  'It is ambiguous whether the day or the month comes first. Write it as 2026-03-14, or set the date order to dmy or mdy.',
);

/** Reads one column's dates. The first that can only be read one way, such as 14/03/2026, settles the rest. */
export class TimeColumn {
  private settledIn?: number;
  private leftUnsettled = false;
  /** When each day starts in Budapest; null for a day on which the clocks change. */
  private readonly dayStarts = new Map<string, number | null>();

  constructor(private order?: DateOrder) {}

  /** Whether a later row settled what an earlier one left open, so that the file must be read again. */
  get settledLate(): boolean {
    return this.leftUnsettled && this.order !== undefined;
  }

  parts(cell: Cell, row: number): DateParts | Fault {
    const read = readDateText(shown(cell));
    if (!read) return /^\d{5}([.,]\d+)?$/.test(shown(cell)) ? serialNumber : noDate;
    const { byOrder, ...parts } = read;
    if (!byOrder) return parts;
    if (!this.order && !(byOrder.dmy && byOrder.mdy)) {
      this.order = byOrder.dmy ? 'dmy' : 'mdy';
      this.settledIn = row;
    }
    if (!this.order) {
      this.leftUnsettled = true;
      return ambiguous;
    }
    const day = byOrder[this.order];
    if (day) return { ...parts, day };
    return fault(
      `A nap és a hónap sorrendje más, mint ${this.settledIn ? `a(z) ${this.settledIn}. sorban` : 'a megadott'}.`,
      `Day and month stand in another order than ${this.settledIn ? `in row ${this.settledIn}` : 'the one set'}.`,
    );
  }

  /** The moment in UTC. A date alone means the start or the end of that day. */
  moment(parts: DateParts | Fault, bareDay: 'start' | 'end'): string | Fault {
    if (parts instanceof Fault) return parts;
    const { day, offset = '', clock = bareDay === 'start' ? '00:00:00' : '23:59:59.999' } = parts;
    if (!day) return noDay;
    const start = offset ? null : this.startOf(day);
    const sinceStart = Date.parse(`1970-01-01T${clock}Z`);
    if (start !== null && sinceStart < dayMs) return new Date(start + sinceStart).toISOString();
    return parts.clock || bareDay === 'start'
      ? checked(instant, `${day}T${clock}${offset}`)
      : checked(validUntil, day);
  }

  /** Looking up the zone costs more than all the rest of a row, so it is done once for each day. */
  private startOf(day: string): number | null {
    let start = this.dayStarts.get(day);
    if (start === undefined) {
      const first = Date.parse(instant.safeParse(`${day}T00:00`).data ?? '');
      const last = Date.parse(instant.safeParse(`${day}T23:59:59.999`).data ?? '');
      start = last - first === dayMs - 1 ? first : null;
      this.dayStarts.set(day, start);
    }
    return start;
  }
}
