import { hash } from 'node:crypto';
import { stringify as uuidText } from 'uuid';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { joined, type Wording } from '#rulebook/wording';
import { aboutRows, type ImportWarning, someOf } from './import-report.js';
import type { ImportTarget, LogRow } from './import-target.js';
import type { Plan, RowCheck } from './row-import.js';
import type { RowReading } from './row-reading.js';
import texts from './texts.json' with { type: 'json' };

const lookUpRows = 500;

interface Noted {
  row: number;
  print: string;
  open: boolean;
  /** Counts the rows above it with the same print and state. */
  repeat: number;
  vehicle: string;
  stateMissing: boolean;
}

/**
 * What stays of a row however the file is saved: Excel drops seconds and leading zeros, a code page turns
 * signs into question marks, and editors change spaces. Stored ids come from this, so it must never change.
 */
export function fingerprint({ vehicle, occurredAt, description, place = '', train = '' }: LogRow): string {
  const bare = (text: string): string =>
    text
      .normalize('NFD')
      .replace(/[^A-Za-z\d]/g, '')
      .toLowerCase();
  // Text in another script would vanish altogether.
  const words = /\p{Script=Latin}/u.test(description) ? bare(description) : description.replace(/\s/g, '');
  const parts = [vehicle, occurredAt.slice(0, 16), words, bare(place), bare(train).replace(/^0+/, '')];
  return hash('sha256', parts.join('\n'), 'buffer').toString('base64', 0, 18);
}

/** A version 8 UUID (RFC 9562). The state is part of it, so a closed copy can never hide an open row. */
export function entryId(print: string, open: boolean, repeat: number): string {
  const bytes = hash('sha256', `footplate-import-1 ${print} ${open} ${repeat}`, 'buffer');
  bytes[6] = (bytes[6]! & 0x0f) | 0x80;
  bytes[8] = (bytes[8]! & 0x3f) | 0x80;
  return uuidText(bytes);
}

/** Works out which rows of a log are new. */
export class LogCheck implements RowCheck<LogRow> {
  private readonly noted: Noted[] = [];
  private readonly seen = { open: new Map<string, number>(), closed: new Map<string, number>() };

  constructor(private readonly target: ImportTarget) {}

  async note(rows: { row: RowReading; item: LogRow }[]): Promise<void> {
    const exported = await this.target.recorded(rows.flatMap(({ item }) => item.footplateId ?? []));
    for (const { row, item } of rows) {
      if (item.footplateId && exported.has(item.footplateId)) continue;
      const print = fingerprint(item);
      const repeat = this.seen[item.state].get(print) ?? 0;
      this.seen[item.state].set(print, repeat + 1);
      const { vehicle, stateMissing = false } = item;
      this.noted.push({ row: row.number, print, open: item.state === 'open', repeat, vehicle, stateMissing });
    }
  }

  async plan(): Promise<Plan<LogRow>> {
    const fresh = new Map<number, Noted>();
    const closedSince: number[] = [];
    const idOf = ({ print, open, repeat }: Noted): string => entryId(print, open, repeat);
    for (let at = 0; at < this.noted.length; at += lookUpRows) {
      const batch = this.noted.slice(at, at + lookUpRows).map((noted) => {
        // The id that a closed row had if an earlier copy of the log gave it as open.
        const stillOpen = this.seen.open.get(noted.print) ?? 0;
        const ids = noted.open ? [] : [entryId(noted.print, true, stillOpen + noted.repeat)];
        return { noted, id: idOf(noted), earlier: ids };
      });
      const there = await this.target.recorded(batch.flatMap(({ id, earlier }) => [id, ...earlier]));
      for (const { noted, id, earlier } of batch) {
        if (there.has(id)) continue;
        if (earlier.some((other) => there.has(other))) closedSince.push(noted.row);
        else fresh.set(noted.row, noted);
      }
    }
    return {
      fresh: fresh.size,
      warnings: await this.warnings([...fresh.values()], closedSince),
      wants: (row) => fresh.has(row),
      write: (row, item) => this.target.importEntry(idOf(fresh.get(row)!), item),
    };
  }

  private async warnings(fresh: Noted[], closedSince: number[]): Promise<ImportWarning[]> {
    const rowsThat = (test: (noted: Noted) => boolean): number[] => fresh.filter(test).map(({ row }) => row);
    const vehiclesOf = (some: Noted[]): string[] => [...new Set(some.map(({ vehicle }) => vehicle))].sort();
    const withOpenEntries = vehiclesOf(fresh.filter(({ open }) => open));
    const withoutState = rowsThat(({ stateMissing }) => stateMissing);
    const repeated = rowsThat(({ repeat }) => repeat > 0);
    const unregistered = [];
    const all = vehiclesOf(fresh);
    for (let at = 0; at < all.length; at += lookUpRows) {
      const numbers = all.slice(at, at + lookUpRows);
      const registered = await this.target.registered(numbers);
      unregistered.push(...numbers.filter((number) => !registered.has(number)));
    }
    return [
      ...aboutVehicles('vehicles-unknown', withOpenEntries, texts.vehiclesUnknown),
      ...aboutVehicles('vehicles-unregistered', unregistered, texts.vehiclesUnregistered),
      ...aboutRows('state-missing', withoutState, texts.stateMissing),
      ...aboutRows('repeated-row', repeated, texts.repeatedEntry),
      ...aboutRows('imported-as-open', closedSince, texts.importDoesNotClose),
    ];
  }
}

function aboutVehicles(code: string, vehicles: string[], words: Wording): ImportWarning[] {
  if (vehicles.length === 0) return [];
  const list = ` (${vehicles.length}): ${someOf(vehicles.slice(0, 11).map(formatVehicleNumber))}`;
  return [{ code, message: joined([words, list], ''), vehicles }];
}
