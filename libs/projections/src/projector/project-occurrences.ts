import type { EntityManager } from 'typeorm';
import type { Position } from '#event-store/event-store';
import { occurrences } from '#logbook/occurrence/evolve';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { OccurrenceRow, OccurrenceStateRow, type EventIndexRow } from '../read-models.js';
import { inNoShift, placeEntries, type Placement } from '../shifts/placement.js';
import { applying, begunEarlier, type Batch } from './batch.js';
import { indexRow } from './index-row.js';
import { occurrenceRow } from './occurrence-row.js';
import { saveRows } from './save-rows.js';

type Known = OccurrenceStateRow & Placement;

/** The batch's shifts must be saved first. */
export async function projectOccurrences(
  db: EntityManager,
  events: Batch['occurrence'],
): Promise<EventIndexRow[]> {
  const known = await load(db, begunEarlier(events));
  const latest = new Map<string, { state: Occurrence; position: Position; changedAt: string }>();
  const recorded: { position: Position; occurrence: Occurrence }[] = [];

  const index = events.map((step) => {
    const { position, id, event } = step;
    const before = (latest.get(id) ?? known.get(id))?.state ?? null;
    const state = applying(position, () => occurrences.evolve(before, event));
    latest.set(id, { state, position, changedAt: event.recordedAt });
    if (!before) recorded.push({ position, occurrence: state });
    return indexRow(step, state.vehicle, state.train);
  });

  const placed = await placeEntries(db, recorded);
  const rows = [...latest].map(([id, { state, position, changedAt }]) =>
    applying(position, () => occurrenceRow(state, known.get(id) ?? placed.get(id) ?? inNoShift, changedAt)),
  );
  const states = [...latest].map(([id, { state }]) => ({ id, state }));
  for (const allNew of [true, false]) {
    const wanted = ({ id }: { id: string }): boolean => known.has(id) !== allNew;
    await saveRows(db, OccurrenceRow, rows.filter(wanted), { allNew });
    await saveRows(db, OccurrenceStateRow, states.filter(wanted), { allNew });
  }
  return index;
}

async function load(db: EntityManager, ids: string[]): Promise<Map<string, Known>> {
  if (ids.length === 0) return new Map();
  const rows = await db.query<Known[]>(
    'SELECT id, state, shift_id, late FROM occurrences JOIN occurrence_states USING (id) WHERE id = ANY ($1)',
    [ids],
  );
  return new Map(rows.map((row) => [row.id, row]));
}
