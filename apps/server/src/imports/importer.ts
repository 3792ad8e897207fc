import type { EventStore, Position } from '#event-store/event-store';
import type { Actor } from '#logbook/actor';
import { Logbook } from '#logbook/logbook';
import type { FreshReads } from '#projections/fresh-reads';
import type { Projector } from '#projections/projector/projector';
import { importFile, type ImportRequest } from './import-file.js';
import type { ImportReport } from './import-report.js';
import type { Pace } from './import-run.js';
import { LogbookTarget } from './logbook-target.js';

const patienceMs = 10_000;

/** Imports no faster than the projector follows, so that everyone's reads stay fresh meanwhile. */
export class Importer {
  constructor(
    private readonly store: EventStore,
    private readonly projector: Projector,
    private readonly reads: FreshReads,
  ) {}

  async run(request: ImportRequest, actor: Actor, progress: Pace['progress']): Promise<ImportReport> {
    let written: Position | null = null;
    // It waits for the batch before the last, so that one is written while another is projected.
    const breathe = async (): Promise<void> => {
      if (written !== null) await this.projector.reach(written, Date.now() + patienceMs);
      written = await this.store.head();
    };
    const target = new LogbookTarget(new Logbook(this.store), this.reads, actor);
    const report = await importFile(request, target, { progress, breathe });
    await breathe();
    return report;
  }
}
