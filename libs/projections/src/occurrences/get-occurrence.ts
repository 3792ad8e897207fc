import { Query, QueryHandler } from '@nestjs/cqrs';
import { occurrences } from '#logbook/occurrence/evolve';
import { FreshReads } from '../fresh-reads.js';
import { loadByIds } from './load-occurrences.js';
import { surround, type Surrounded } from './surroundings.js';

/** The whole occurrence, its report included. `occurrenceView` leaves out what a reader may not see. */
export class GetOccurrence extends Query<Surrounded> {
  constructor(readonly id: string) {
    super();
  }
}

@QueryHandler(GetOccurrence)
export class GetOccurrenceHandler {
  constructor(private readonly reads: FreshReads) {}

  execute({ id }: GetOccurrence): Promise<Surrounded> {
    return this.reads.read(async (db) => {
      const [found] = await loadByIds(db, [id]);
      if (!found) throw occurrences.missing(id);
      return (await surround(db, [found.occurrence]))[0]!;
    });
  }
}
