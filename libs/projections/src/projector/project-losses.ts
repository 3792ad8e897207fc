import type { EntityManager } from 'typeorm';
import { losses } from '#logbook/loss/losses';
import { type EventIndexRow, loadLosses, LossesRow } from '../read-models.js';
import { applying, type Batch, indexRow, saveRows } from './batch.js';

export async function projectLosses(db: EntityManager, events: Batch['log']): Promise<EventIndexRow[]> {
  if (events.length === 0) return [];
  let state = await loadLosses(db);
  for (const { position, event } of events) state = applying(position, () => losses.evolve(state, event));
  await saveRows(db, LossesRow, [{ id: true, state }]);
  return events.map((positioned) => indexRow(positioned));
}
