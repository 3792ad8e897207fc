import { fleetFields, logFields } from './fields.js';
import { FleetImport } from './fleet-import.js';
import type { ImportOptions } from './import-options.js';
import type { ImportReport } from './import-report.js';
import { ImportRun, type Pace } from './import-run.js';
import type { ImportTarget } from './import-target.js';
import { LogImport } from './log-import.js';

export const importKinds = ['vehicles', 'log'] as const;
export type ImportKind = (typeof importKinds)[number];

export interface ImportRequest {
  what: ImportKind;
  bytes: Buffer;
  options: ImportOptions;
}

/** Throws `ImportRefused`, having written nothing, if anything in the file is wrong. */
export function importFile(
  { what, bytes, options }: ImportRequest,
  target: ImportTarget,
  pace: Pace,
): Promise<ImportReport> {
  return what === 'vehicles'
    ? new ImportRun(fleetFields, new FleetImport(target, options), options, pace).run(bytes)
    : new ImportRun(logFields, new LogImport(target, options), options, pace).run(bytes);
}
