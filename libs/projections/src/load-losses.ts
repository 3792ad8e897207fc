import type { EntityManager } from 'typeorm';
import type { Loss } from '#logbook/loss/losses';
import type { LossesRow } from './read-models.js';

export async function loadLosses(db: EntityManager): Promise<Loss[]> {
  const [row] = await db.query<LossesRow[]>('SELECT state FROM losses');
  return row?.state ?? [];
}
