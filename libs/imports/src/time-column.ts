import { instant, validUntil } from '#rulebook/input/time';
import { fill } from '#rulebook/wording';
import { type DateOrder, type DateParts, readDateText } from '#spreadsheets/date-text';
import { type Cell, shown } from '#spreadsheets/sheet';
import { dayMs } from '#rulebook/input/budapest-clock';
import { checked, Fault } from './cell-readers.js';
import texts from './texts.json' with { type: 'json' };

const noDate = new Fault(texts.notADate);
const serialNumber = new Fault(texts.numberNotDate);
const noDay = new Fault(texts.timeWithoutDay);
const ambiguous = new Fault(texts.ambiguousDateOrder);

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
    return new Fault(
      this.settledIn ? fill(texts.otherOrderThanRow, { row: this.settledIn }) : texts.otherOrderThanSet,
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
