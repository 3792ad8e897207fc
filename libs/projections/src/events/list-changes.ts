import { QueryHandler } from '@nestjs/cqrs';
import type { EntityManager } from 'typeorm';
import { splitStream } from '#logbook/envelope';
import { lossesStream } from '#logbook/loss/losses';
import { entriesAmong } from '#rulebook/trains/railway';
import { distinct } from '#rulebook/trains/runs';
import { QueryFor, SnapshotHandler } from '../fresh-reads.js';
import type { EventIndexRow } from '../read-models.js';
import { allNumbersOf } from '../vehicles/renumberings.js';

export interface Changes {
  vehicles: string[];
  occurrences: string[];
  /** The keys of the runs, vehicles and drivers whose states in a `TrainCopy` have changed. */
  trains: string[];
  /** The last event that is accounted for. */
  position: string;
}

const mostEvents = 500;

/** Which vehicles and occurrences the next events past a position have changed. */
export class ListChanges extends QueryFor<string, Changes> {}

@QueryHandler(ListChanges)
export class ListChangesHandler extends SnapshotHandler<ListChanges, Changes> {
  protected async answer(db: EntityManager, { wanted: after }: ListChanges): Promise<Changes> {
    type Row = Pick<EventIndexRow, 'stream' | 'vehicle'>;
    const events = await db.query<(Row & { position: string })[]>(
      'SELECT position, stream, vehicle FROM event_index WHERE position > $1 ORDER BY position LIMIT $2',
      [after, mostEvents],
    );
    const position = events.at(-1)?.position ?? after;
    const changed: Row[] = events.filter(({ stream }) => !stream.startsWith('shift-'));
    // The end of a shift makes the reports that it leaves unfiled overdue.
    const fallenDue =
      changed.length === events.length
        ? []
        : await db.query<Row[]>(
            `SELECT 'occurrence-' || id AS stream, vehicle FROM occurrences o WHERE live AND due_at_sign_off > 0
                 AND (SELECT ended_position > $1 AND ended_position <= $2 FROM shifts WHERE id = o.shift_id)`,
            [after, position],
          );
    // A loss, and its acceptance, change every vehicle's status.
    const everyVehicle = changed.some(({ stream }) => stream === lossesStream)
      ? await db.query<Row[]>(`SELECT 'vehicle-' || number AS stream, number AS vehicle FROM vehicles`)
      : [];

    const trains = await db.query<{ key: string }[]>('SELECT key FROM train_states_now WHERE position > $1', [
      after,
    ]);
    // A permit or a second short circuit changes with the vehicle's other entries, its register entry and its hand-back.
    const named = distinct(changed.flatMap(({ vehicle }) => vehicle ?? []));
    const numbers = [...(await allNumbersOf(db, named)).values()].flat();
    const moved = trains.filter(({ key }) => key.startsWith('v:')).map(({ key }) => key.slice(2));
    const dependent = await db.query<Row[]>(
      `SELECT 'occurrence-' || id AS stream, vehicle FROM occurrences WHERE live_until = 'infinity'
       AND (vehicle = ANY ($1) AND (looks_back_to IS NOT NULL OR 'replace-extinguishers' = ANY (duties)) OR vehicle = ANY ($2))
       UNION ALL SELECT 'occurrence-' || id, vehicle FROM occurrences WHERE id = ANY ($3)`,
      [
        [...numbers, ...moved],
        changed.flatMap(({ stream, vehicle }) => (stream.startsWith('vehicle-') ? vehicle! : [])),
        entriesAmong(trains.map(({ key }) => key)),
      ],
    );
    const rows = [...changed, ...fallenDue, ...everyVehicle, ...dependent];
    const streams = rows.map(({ stream }) => splitStream(stream));
    return {
      position,
      trains: trains.map(({ key }) => key),
      vehicles: [...new Set([...rows.flatMap(({ vehicle }) => vehicle ?? []), ...numbers])],
      occurrences: [...new Set(streams.flatMap(([category, id]) => (category === 'occurrence' ? id : [])))],
    };
  }
}
