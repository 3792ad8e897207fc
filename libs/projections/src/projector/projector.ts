import type { DataSource } from 'typeorm';
import type { EventStore, Position } from '#event-store/event-store';
import { Follower, type FollowerOptions } from '#event-store/follower';
import { projectBatch } from './project-batch.js';

/** Keeps the read models up with the store. Every server runs one, and they take turns batch by batch. */
export class Projector extends Follower {
  /** The checkpoint as last seen, and found in the store. Null until then, and while in trouble. */
  position: Position | null = null;

  constructor(dataSource: DataSource, store: EventStore, onTrouble?: FollowerOptions['onTrouble']) {
    super(
      async () => {
        const progress = await projectBatch(dataSource, store).catch((error: unknown) => {
          this.position = null;
          throw error;
        });
        this.position = progress.position;
        return progress.outcome;
      },
      { pollMs: 500, afterTroubleMs: 1000, hints: { store, gatherMs: 200 }, onTrouble },
    );
  }

  /** Whether the read models reached the position before the deadline. Trouble ends the wait. */
  async reach(target: Position, deadline: number): Promise<boolean> {
    const reached = (): boolean => this.position !== null && this.position >= target;
    if (reached()) return true;
    do {
      if (!(await this.hurry(deadline))) return false;
    } while (!reached() && !this.trouble);
    return reached();
  }
}
