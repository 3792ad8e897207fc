import type { ImportWarning } from './import-report.js';
import type { RowReading } from './row-reading.js';
import type { TimeColumn } from './time-column.js';

/** What one kind of import does with its rows. */
export interface RowImport<Item> {
  readonly timeColumns: TimeColumn[];
  unknownStates?(): string[];
  /** An item for each row, of no use if the row has errors. */
  read(rows: RowReading[]): Promise<Item[]>;
  /** Starts the check, or starts it over. */
  startCheck(): RowCheck<Item>;
}

export interface RowCheck<Item> {
  /** Takes note of rows that read well. It may still refuse one, for what other rows say. */
  note(rows: { row: RowReading; item: Item }[]): Promise<void>;
  plan(): Promise<Plan<Item>>;
}

export interface Plan<Item> {
  /** How many rows are not there yet. */
  fresh: number;
  warnings: ImportWarning[];
  wants(row: number): boolean;
  /** False if it was there after all. */
  write(row: number, item: Item): Promise<boolean>;
}
