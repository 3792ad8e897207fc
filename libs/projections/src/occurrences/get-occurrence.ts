import { QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import { occurrences } from '#logbook/occurrence/evolve';
import { QueryFor, SnapshotHandler } from '../fresh-reads.js';
import { loadByIds } from './load-occurrences.js';
import { withRelations, type WithRelations } from './relations.js';

/** The whole occurrence, its report included. `occurrenceView` leaves out what a reader may not see. */
export class GetOccurrence extends QueryFor<string, WithRelations> {}

@QueryHandler(GetOccurrence)
export class GetOccurrenceHandler extends SnapshotHandler<GetOccurrence, WithRelations> {
  protected async answer(db: EntityManager, { wanted: id }: GetOccurrence): Promise<WithRelations> {
    const [found] = await loadByIds(db, [id]);
    if (!found) throw occurrences.missing(id);
    return (await withRelations(db, [found.occurrence]))[0]!;
  }
}
