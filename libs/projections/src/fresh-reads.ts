import { Injectable } from '@nestjs/common';
import { Query } from '@nestjs/cqrs';
import type { DataSource, EntityManager } from 'typeorm';
import type { EventStore, Position } from '#event-store/event-store';
import type { LossWatch } from '#logbook/loss/loss-watch';
import { Refusal } from '#rulebook/refusal';
import { onReadModels } from './connection.js';
import type { Projector } from './projector/projector.js';
import type { CheckpointRow } from './read-models.js';
import texts from './texts.json' with { type: 'json' };

const timeoutMs = 2000;

const behind = new Refusal(503, 'read-models-behind', texts.latestEntriesNotWorked, { retryAfterSeconds: 2 });

const opening = 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SELECT * FROM projector_checkpoint';

/** The one way into the read models for a query: it sees all that was committed when it began, or fails. */
export class FreshReads {
  constructor(
    private readonly dataSource: DataSource,
    private readonly store: EventStore,
    private readonly projector: Projector,
    private readonly lossWatch: LossWatch,
  ) {}

  /** The query runs in one snapshot, which holds the events up to `position` and none after. */
  async read<T>(query: (db: EntityManager, position: Position) => Promise<T>): Promise<T> {
    let target = (await this.store.head()) ?? 0n;
    const deadline = Date.now() + timeoutMs;
    while (await this.projector.reach(target, deadline)) {
      // The snapshot has the last word: a rebuild or a crash can take the checkpoint back.
      const answer = await onReadModels<CheckpointRow, [T] | null>(
        this.dataSource,
        opening,
        async (db, [checkpoint]) => {
          // The read models go back with the log, so only the marks show a loss. Its notice must be read too.
          const notice = await this.lossWatch.confirm(checkpoint?.event_id);
          if (notice > target) target = notice;
          return (await this.covers(checkpoint, target))
            ? [await query(db, BigInt(checkpoint?.position ?? 0))]
            : null;
        },
      );
      if (answer) return answer[0];
      if (!(await this.projector.hurry(deadline))) break;
    }
    throw behind;
  }

  private async covers(checkpoint: CheckpointRow | undefined, target: Position): Promise<boolean> {
    const position = BigInt(checkpoint?.position ?? 0);
    if (!checkpoint || position <= target) return position === target;
    // Past the head is usual under load, but it is also how a store that was put back to an older copy looks.
    return this.store.holds(position, checkpoint.event_id);
  }
}

/** What Nest injects the `EventStore` by. */
export const eventStoreToken = Symbol('EventStore');

/** A query that is all in one value. */
export abstract class QueryFor<Wanted, Result> extends Query<Result> {
  constructor(readonly wanted: Wanted) {
    super();
  }
}

/** Answers a query from one fresh snapshot. */
@Injectable()
export abstract class SnapshotHandler<Asked, Result> {
  constructor(private readonly reads: FreshReads) {}

  protected abstract answer(db: EntityManager, query: Asked): Promise<Result>;

  execute(query: Asked): Promise<Result> {
    return this.reads.read((db) => this.answer(db, query));
  }
}
