import type { EntityManager } from 'typeorm';
import type { Position } from '#event-store/event-store';
import { minutesAfter } from '#rulebook/input/time';
import { isRunKey, type RunState } from '#rulebook/trains/railway';
import { queryPrepared } from '../connection.js';
import { TrainActRow, TrainStateNowRow } from '../read-models.js';
import { type ActVersion, netChanges } from '../trains/act-versions.js';
import { foldedIn, promptMinutes } from '../trains/folded-trains.js';
import { Refold, type StateAfter } from '../trains/refold.js';
import { saveRows } from './batch.js';

/** Saves the batch's acts, and folds them in where they happened. Gives the keys whose states changed. */
export async function projectTrains(
  db: EntityManager,
  versions: ActVersion[],
  position: Position,
): Promise<string[]> {
  if (versions.length === 0) return [];
  const refold = new Refold(foldedIn(db));
  await refold.apply(netChanges(versions));
  await saveVersions(db, versions);

  const changed = [...refold.changed.values()];
  const gone = changed.filter(({ state }) => state === '');
  if (gone.length > 0) {
    await db.query(
      'DELETE FROM train_states WHERE (key, place) IN (SELECT * FROM unnest($1::text[], $2::text[]))',
      [gone.map(({ key }) => key), gone.map(({ place }) => place)],
    );
  }
  await saveStates(
    db,
    changed.filter(({ state }) => state !== ''),
  );
  const latest = [...new Set(changed.map(({ key }) => key))].map((key) => {
    const state = refold.latest(key);
    return {
      key,
      state,
      position: String(position),
      listed_until: state && isRunKey(key) ? listedUntil(JSON.parse(state) as RunState) : null,
    };
  });
  await saveRows(db, TrainStateNowRow, latest);
  return latest.map(({ key }) => key);
}

/** One a line: as members of a JSON array, each state would be escaped and parsed again. */
async function saveStates(db: EntityManager, rows: StateAfter[]): Promise<void> {
  if (rows.length === 0) return;
  await queryPrepared(
    db,
    'save-train-states',
    `INSERT INTO train_states SELECT * FROM unnest(string_to_array($1, E'\\n'), string_to_array($2, E'\\n'), string_to_array($3, E'\\n'))
     ON CONFLICT (key, place) DO UPDATE SET state = excluded.state`,
    (['key', 'place', 'state'] as const).map((column) => rows.map((row) => row[column]).join('\n')),
  );
}

function listedUntil({ crew, alarms, activeAt, train }: RunState): string | null {
  const worked = Object.values(crew).some(({ until }) => until === undefined);
  if (worked || alarms.some(({ holdsUntil }) => holdsUntil === null)) return 'infinity';
  return activeAt && train !== null ? minutesAfter(activeAt, 24 * 60) : null;
}

async function saveVersions(db: EntityManager, versions: ActVersion[]): Promise<void> {
  const rows: TrainActRow[] = [];
  const standing = new Map<string, TrainActRow>();
  const endedEarlier: ActVersion[] = [];
  for (const version of versions) {
    const { place, act, position, knownFrom, isNew } = version;
    const before = standing.get(place);
    if (before) Object.assign(before, { known_until: knownFrom, late: true });
    else if (!isNew) endedEarlier.push(version);
    standing.delete(place);
    if (!act) continue;
    const row = {
      place,
      act,
      position: String(position),
      known_from: knownFrom,
      known_until: null,
      late: knownFrom > minutesAfter(act.at, promptMinutes),
    };
    standing.set(place, row);
    rows.push(row);
  }
  if (endedEarlier.length > 0) {
    await db.query(
      `UPDATE train_acts SET known_until = ended.at, late = true FROM unnest($1::text[], $2::text[]) AS ended (place, at)
       WHERE train_acts.place = ended.place AND known_until IS NULL`,
      [endedEarlier.map(({ place }) => place), endedEarlier.map(({ knownFrom }) => knownFrom)],
    );
  }
  await saveRows(db, TrainActRow, rows, { allNew: true });
}
