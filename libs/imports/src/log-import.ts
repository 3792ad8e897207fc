import { z } from 'zod';
import { text } from '#rulebook/input/text';
import { refuseFuture } from '#rulebook/input/time';
import { trainNumber } from '#rulebook/input/train-number';
import { locationSchema } from '#rulebook/vocabulary/occurrence-input';
import { formatVehicleNumber, type TypedVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import { checked, Fault, identifierOf, orFault, textOf, vehicleNumberOf } from './cell-readers.js';
import { StateWords } from './entry-state.js';
import type { ImportOptions } from './import-options.js';
import { someOf } from './import-report.js';
import type { ImportTarget, LogRow } from './import-target.js';
import { LogCheck } from './log-plan.js';
import type { RowImport } from './row-import.js';
import type { RowReading } from './row-reading.js';
import texts from './texts.json' with { type: 'json' };
import { TimeColumn } from './time-column.js';

const description = text();
const id = z.guid().toLowerCase();

/** The rows of a depot's old defect log. */
export class LogImport implements RowImport<LogRow> {
  readonly timeColumns: [time: TimeColumn, date: TimeColumn];
  private readonly states: StateWords;
  private readonly matches = new Map<string, string[]>();
  private readonly now = new Date().toISOString();

  constructor(
    private readonly target: ImportTarget,
    { dateOrder, states }: ImportOptions,
  ) {
    this.timeColumns = [new TimeColumn(dateOrder), new TimeColumn(dateOrder)];
    this.states = new StateWords(states);
  }

  startCheck(): LogCheck {
    return new LogCheck(this.target);
  }

  unknownStates(): string[] {
    return [...this.states.unknown.values()];
  }

  async read(rows: RowReading[]): Promise<LogRow[]> {
    const typed = rows.map((row) => row.required('vehicle', vehicleNumberOf));
    const keys = new Set(typed.flatMap((number) => (number?.form === 'other' ? number.key : [])));
    const unseen = [...keys].filter((key) => !this.matches.has(key));
    const found = await this.target.matching(unseen);
    for (const key of unseen) this.matches.set(key, found.get(key) ?? []);

    return rows.map((row, at) => {
      const entry = {
        vehicle: typed[at] && this.vehicleOf(row, typed[at]),
        occurredAt: this.timeOf(row),
        description: row.required('description', (cell) => checked(description, textOf(cell))),
        place: row.optional('place', (cell) => checked(locationSchema.shape.place, textOf(cell))),
        train: row.optional('train', (cell) => checked(trainNumber, identifierOf(cell))),
        footplateId: row.optional('footplateId', (cell) => checked(id, cell)),
      };
      const state = row.optional('state', (cell) => this.states.read(cell));
      return { ...entry, ...(state ? { state } : { state: 'open', stateMissing: true }) } as LogRow;
    });
  }

  private vehicleOf(row: RowReading, typed: TypedVehicleNumber): string | undefined {
    if (typed.form === 'full') return typed.number;
    const numbers = this.matches.get(typed.key)!;
    if (numbers.length === 1) return numbers[0];
    const names = someOf(numbers.map(formatVehicleNumber));
    return row.refuse(
      'vehicle',
      numbers.length === 0 ? texts.noSuchVehicle : fill(texts.ambiguousVehicle, { names }),
    );
  }

  private timeOf(row: RowReading): string | undefined {
    const [times, dates] = this.timeColumns;
    const onlyDay = !row.has('occurredAt') || (row.cell('occurredAt') === '' && row.cell('date') !== '');
    return row.required(onlyDay ? 'date' : 'occurredAt', (cell) => {
      let parts = (onlyDay ? dates : times).parts(cell, row.number);
      if (!(parts instanceof Fault) && !parts.day && !onlyDay && row.has('date')) {
        const day = row.required('date', (other) => dates.parts(other, row.number))?.day;
        parts = day ? { ...parts, day } : new Fault(texts.dayMissing);
      }
      const at = times.moment(parts, 'start');
      if (at instanceof Fault || at <= this.now) return at;
      return orFault(() => refuseFuture('occurredAt', at, this.now)) ?? at;
    });
  }
}
