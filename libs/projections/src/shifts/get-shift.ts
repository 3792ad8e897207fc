import { Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '#rulebook/vocabulary/actor';
import { Logbook } from '#logbook/logbook';
import { anotherDriversShift, shifts, type Shift } from '#logbook/shift/shift';
import { FreshReads } from '../fresh-reads.js';
import { loadOccurrences } from '../occurrences/load-occurrences.js';
import { withRelations, type WithRelations } from '../occurrences/relations.js';
import { readsEveryShift, type ShiftNow, shiftsNow, shiftSummary, type ShiftSummary } from './list-shifts.js';

export interface WorkedShift
  extends ShiftSummary, Pick<Shift, 'revision' | 'takeovers' | 'handbacks' | 'withdrawnActs' | 'signOff'> {
  /** Oldest first. */
  entries: WithRelations[];
}

/** For its driver, the depot and investigators. */
export class GetShift extends Query<WorkedShift> {
  constructor(
    readonly id: string,
    readonly reader: Actor,
  ) {
    super();
  }
}

@QueryHandler(GetShift)
export class GetShiftHandler {
  constructor(
    private readonly reads: FreshReads,
    private readonly logbook: Logbook,
  ) {}

  execute({ id, reader }: GetShift): Promise<WorkedShift> {
    return this.reads.read(async (db) => {
      const row = await shiftsNow(db).where('s.id = :id', { id }).getRawOne<ShiftNow>();
      if (!row) throw shifts.missing(id);
      if (row.driver !== reader.id && !readsEveryShift(reader)) throw anotherDriversShift;
      const { revision, takeovers, handbacks, withdrawnActs, signOff } = (await this.logbook.load(
        shifts,
        id,
      ))!;
      const placed = await loadOccurrences(db, 'shift_id = $1', [id]);
      const entries = await withRelations(db, placed.map(({ occurrence }) => occurrence).reverse());
      return { ...shiftSummary(row), revision, takeovers, handbacks, withdrawnActs, signOff, entries };
    });
  }
}
