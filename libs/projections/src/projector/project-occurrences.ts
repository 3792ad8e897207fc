import type { EntityManager } from 'typeorm';
import type { Position } from '#event-store/event-store';
import { occurrences } from '#logbook/occurrence/evolve';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { settleableCodes } from '#rulebook/trains/settlement';
import { queryPrepared } from '../connection.js';
import { type EventIndexRow, OccurrenceRow, type OccurrenceStateRow } from '../read-models.js';
import { inNoShift, placeEntries, type Placement } from '../shifts/placement.js';
import { type ActVersion, versionsOfEntry } from '../trains/act-versions.js';
import { newNumbersOf } from '../vehicles/renumberings.js';
import { applying, type Batch, begunEarlier, indexRow, saveRows } from './batch.js';
import { occurrenceRow } from './occurrence-row.js';

type Known = OccurrenceStateRow & Placement;

/**
 * The batch's shifts and vehicles must be saved first. What the entries do to trains is added to `acts`,
 * and the ids of those that later entries may have settled to `maySettle`.
 */
export async function projectOccurrences(
  db: EntityManager,
  events: Batch['occurrence'],
  acts: ActVersion[],
  maySettle: string[],
): Promise<EventIndexRow[]> {
  const known = await load(db, begunEarlier(events));
  const latest = new Map<string, { state: Occurrence; position: Position; changedAt: string }>();
  const recorded: { position: Position; occurrence: Occurrence }[] = [];

  const index = events.map((step) => {
    const { position, id, event } = step;
    const before = (latest.get(id) ?? known.get(id))?.state ?? null;
    const state = applying(position, () => occurrences.evolve(before, event));
    acts.push(...applying(position, () => versionsOfEntry(step, before, state)));
    latest.set(id, { state, position, changedAt: event.recordedAt });
    if (!before) recorded.push({ position, occurrence: state });
    return indexRow(step, state.vehicle, state.train);
  });

  for (const [id, { state }] of latest) {
    if (known.has(id) && state.obligations.some(({ code }) => settleableCodes.includes(code)))
      maySettle.push(id);
  }
  const placed = await placeEntries(db, recorded);
  const renumbered = await newNumbersOf(
    db,
    [...latest.values()].flatMap(({ state }) => state.vehicle ?? []),
  );
  const rows = [...latest].map(([id, { state, position, changedAt }]) =>
    applying(position, () =>
      occurrenceRow(
        state,
        known.get(id) ?? placed.get(id) ?? inNoShift,
        changedAt,
        renumbered.get(state.vehicle ?? ''),
      ),
    ),
  );
  await saveStates(
    db,
    [...latest.values()].map(({ state }) => state),
  );
  for (const allNew of [true, false]) {
    const wanted = ({ id }: { id: string }): boolean => known.has(id) !== allNew;
    await saveRows(db, OccurrenceRow, rows.filter(wanted), { allNew });
  }
  return index;
}

/** One a line, so that PostgreSQL parses each once; as members of a JSON array it would parse them three times. */
async function saveStates(db: EntityManager, states: Occurrence[]): Promise<void> {
  if (states.length === 0) return;
  await queryPrepared(
    db,
    'save-states',
    `INSERT INTO occurrence_states SELECT id, state::json FROM unnest($1::uuid[], string_to_array($2, E'\\n')) AS given (id, state)
     ON CONFLICT (id) DO UPDATE SET state = excluded.state`,
    [states.map(({ id }) => id), states.map((state) => JSON.stringify(state)).join('\n')],
  );
}

async function load(db: EntityManager, ids: string[]): Promise<Map<string, Known>> {
  if (ids.length === 0) return new Map();
  const rows = await db.query<Known[]>(
    'SELECT id, state, shift_id, late FROM occurrences JOIN occurrence_states USING (id) WHERE id = ANY ($1)',
    [ids],
  );
  return new Map(rows.map((row) => [row.id, row]));
}
