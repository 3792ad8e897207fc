import type { EventStore, Position } from '#event-store/event-store';
import { Logbook } from '#logbook/logbook';
import type { FreshReads } from '#projections/fresh-reads';
import type { Projector } from '#projections/projector/projector';
import type { Actor } from '#rulebook/vocabulary/actor';
import { fleetFields, logFields } from './fields.js';
import { FleetImport } from './fleet-import.js';
import type { ImportRequest } from './import-options.js';
import type { ImportReport } from './import-report.js';
import { type ImportHooks, ImportRun } from './import-run.js';
import { ImportTarget } from './import-target.js';
import { LogImport } from './log-import.js';

const timeoutMs = 10_000;

/** Imports no faster than the projector follows, so that everyone's reads stay fresh meanwhile. */
export class Importer {
  constructor(
    private readonly store: EventStore,
    private readonly projector: Projector,
    private readonly reads: FreshReads,
  ) {}

  /** Throws `ImportRefused`, having written nothing, if anything in the file is wrong. */
  async run(request: ImportRequest, actor: Actor, progress: ImportHooks['progress']): Promise<ImportReport> {
    let written: Position | null = null;
    // It waits for the batch before the last, so that one is written while another is projected.
    const afterBatch = async (): Promise<void> => {
      if (written !== null) await this.projector.reach(written, Date.now() + timeoutMs);
      written = await this.store.head();
    };
    const target = new ImportTarget(new Logbook(this.store), this.reads, actor);
    const { what, bytes, options } = request;
    const hooks = { progress, afterBatch };
    const report = await (what === 'vehicles'
      ? new ImportRun(fleetFields, new FleetImport(target, options), options, hooks).run(bytes)
      : new ImportRun(logFields, new LogImport(target, options), options, hooks).run(bytes));
    await afterBatch();
    return report;
  }
}
