import type { EntityManager } from 'typeorm';
import { minutesAfter } from '#rulebook/input/time';
import { orderAfter, type TrainAct } from '#rulebook/trains/acts';
import { Railway } from '#rulebook/trains/railway';
import { queryPrepared } from '../connection.js';
import type { TrainActRow, TrainStateNowRow } from '../read-models.js';
import type { ActChange, FoldedTrains, StateAfter } from './refold.js';

/** The stored fold, in this snapshot or transaction. */
export function foldedIn(db: EntityManager): FoldedTrains {
  return {
    states: (wanted, upTo) =>
      queryPrepared<StateAfter>(
        db,
        'train-states',
        `SELECT found.* FROM unnest($1::text[], $2::text[]) AS wanted (key, since), LATERAL (
           (SELECT * FROM train_states WHERE key = wanted.key AND place < since ORDER BY place DESC LIMIT 1)
           UNION ALL
           (SELECT * FROM train_states WHERE key = wanted.key AND place >= since AND place < $3 ORDER BY place)
         ) found ORDER BY place`,
        [wanted.map(({ key }) => key), wanted.map(({ from }) => from), upTo],
      ),
    acts: (places) =>
      queryPrepared(
        db,
        'train-acts',
        `SELECT place, (SELECT act FROM train_acts a WHERE a.place = wanted.place AND known_until IS NULL) AS act,
                ARRAY(SELECT key FROM train_states s WHERE s.place = wanted.place) AS keys
         FROM unnest($1::text[]) AS wanted (place)`,
        [places],
      ),
  };
}

/** The present states of these keys; empty for one that no act has touched. */
export async function statesNow(db: EntityManager, keys: string[]): Promise<Map<string, string>> {
  const rows = await queryPrepared<TrainStateNowRow>(
    db,
    'train-states-now',
    'SELECT key, state FROM train_states_now WHERE key = ANY ($1)',
    [keys],
  );
  return new Map([
    ...keys.map((key) => [key, ''] as const),
    ...rows.map(({ key, state }) => [key, state] as const),
  ]);
}

/** Looks at the railway as it is. `look` may be called again, with more of it loaded. */
export async function readRailway<T>(
  db: EntityManager,
  look: (railway: Railway) => T,
  known = new Map<string, string>(),
): Promise<T> {
  for (;;) {
    const railway = new Railway((key) => known.get(key));
    const result = look(railway);
    const missing = [...railway.touched.keys()].filter((key) => !known.has(key));
    if (missing.length === 0) return result;
    for (const [key, state] of await statesNow(db, missing)) known.set(key, state);
  }
}

/** An act that became known within this long of happening is found by its place alone. */
export const promptMinutes = 10;

/** What must be undone and put back, up to the instant `at`, to get the acts as they were known at `knownAt`. */
export async function changesBackTo(db: EntityManager, at: string, knownAt: string): Promise<ActChange[]> {
  const rows = await db.query<TrainActRow[]>(
    `SELECT * FROM train_acts WHERE late AND coalesce(known_until, known_from) > $1 AND place < $2
     UNION ALL
     SELECT * FROM train_acts WHERE NOT late AND known_from > $1 AND place > $3 AND place < $2`,
    [knownAt, orderAfter(at), minutesAfter(knownAt, -promptMinutes - 1)],
  );
  const known = new Map<string, TrainAct | null>(rows.map(({ place }) => [place, null]));
  for (const { place, act, known_from } of rows) if (known_from <= knownAt) known.set(place, act);
  return [...known].map(([place, act]) => ({ place, act }));
}
