import { Query, QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { obligationStates, type ObligationView, obligationViews } from '#logbook/occurrence/obligation-view';
import type { PlacedOccurrence } from '#logbook/vehicle/status';
import { text } from '#rulebook/input/text';
import type { Actor } from '#rulebook/vocabulary/actor';
import { isOwed, obligationCodes, owners } from '#rulebook/vocabulary/obligations';
import { SnapshotHandler } from '../fresh-reads.js';
import { afterField, anyOf, isTimeCursor, limitField, type Page, pageOf } from '../page.js';
import { findVehicle } from '../vehicles/find-vehicle.js';
import { cursorOf, loadFirst, newestFirst, type OccurrenceQuery, olderThan } from './load-occurrences.js';
import { overdueCount } from './overdue.js';
import { onRetiredVehicle, retiredField } from './retired.js';

export const obligationFiltersSchema = z.strictObject({
  state: anyOf(obligationStates).optional(),
  owner: anyOf(owners).optional(),
  code: z.enum(obligationCodes).optional(),
  vehicle: text(60).optional(),
  assignee: text(60).optional().describe('An account’s id, or `me`.'),
  retired: retiredField,
  limit: limitField,
  after: afterField(isTimeCursor),
});
export type ObligationFilters = z.output<typeof obligationFiltersSchema>;

/** Those of the newest occurrence first. */
export class ListObligations extends Query<Page<ObligationView>> {
  readonly filters: ObligationFilters;

  constructor(filters: ObligationFilters, reader: Pick<Actor, 'id'>) {
    super();
    this.filters = filters.assignee === 'me' ? { ...filters, assignee: reader.id } : filters;
  }
}

/** The database finds the occurrences that may hold a wanted obligation, and their states say which do. */
@QueryHandler(ListObligations)
export class ListObligationsHandler extends SnapshotHandler<ListObligations, Page<ObligationView>> {
  protected async answer(db: EntityManager, { filters }: ListObligations): Promise<Page<ObligationView>> {
    const { limit, after } = filters;
    const now = new Date().toISOString();
    const candidates = await mayHold(db, filters, now);
    const [, afterId, afterIndex = -1] = after?.split('_') ?? [];
    const perRound = Math.ceil(limit / 2) + 1;
    const found: { view: ObligationView; cursor: string }[] = [];

    let query = after ? olderThan(candidates.clone(), after, '<=') : candidates.clone();
    while (found.length <= limit) {
      const { placed, more } = await loadFirst(db, query, perRound);
      const resting = await offTheQueue(db, filters, placed);
      for (const { occurrence, shift } of placed) {
        obligationViews(occurrence, shift, now).forEach((view, index) => {
          if (resting.has(occurrence.id) && view.owner === 'depot' && isOwed(view)) return;
          if (!passes(view, filters) || (occurrence.id === afterId && index <= Number(afterIndex))) return;
          found.push({ view, cursor: `${cursorOf(occurrence)}_${index}` });
        });
      }
      if (!more) break;
      query = olderThan(candidates.clone(), cursorOf(placed.at(-1)!.occurrence));
    }
    const { items, next } = pageOf(found, limit, ({ cursor }) => cursor);
    return { items: items.map(({ view }) => view), next };
  }
}

/** Of these, the occurrences whose vehicles are retired, where the list is one of work to do. */
async function offTheQueue(
  db: EntityManager,
  { state, vehicle, retired }: ObligationFilters,
  placed: PlacedOccurrence[],
): Promise<Set<string>> {
  if (!state?.every((one) => isOwed({ state: one })) || (vehicle ?? retired)) return new Set();
  const rows = await db.query<{ id: string }[]>(
    `SELECT id FROM occurrences o WHERE id = ANY ($1) AND ${onRetiredVehicle}`,
    [placed.map(({ occurrence }) => occurrence.id)],
  );
  return new Set(rows.map(({ id }) => id));
}

function passes(view: ObligationView, { state, owner, code, assignee }: ObligationFilters): boolean {
  return (
    (state?.includes(view.state) ?? true) &&
    (owner?.includes(view.owner) ?? true) &&
    (code ?? view.code) === view.code &&
    (assignee ?? view.assignee) === view.assignee
  );
}

async function mayHold(db: EntityManager, filters: ObligationFilters, now: string): Promise<OccurrenceQuery> {
  const { state = obligationStates, owner = owners, code, vehicle, assignee } = filters;
  const stored = state.map((one) => (one === 'overdue' ? 'open' : one));
  const marks = owner.flatMap((whose) => stored.map((one) => `${whose}:${one}`));
  const query = newestFirst(db).where('o.duties && :marks', { marks });
  if (stored.every((one) => one === 'open')) query.andWhere('o.live');
  if (state.every((one) => one === 'overdue')) query.andWhere(`${overdueCount(':now')} > 0`, { now });
  if (code) query.andWhere(':code = ANY (o.duties)', { code });
  if (vehicle) query.andWhere('o.vehicle = :vehicle', { vehicle: await findVehicle(db, vehicle, 'vehicle') });
  if (assignee) query.andWhere('o.recorded_by = :assignee', { assignee });
  return query;
}
