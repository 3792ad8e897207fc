import { setTimeout as pause } from 'node:timers/promises';
import type { DataSource } from 'typeorm';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import { withoutRelations, withRelations, type WithRelations } from './relations.js';

const timeoutMs = 500;

/** Rounds off a command's answer from the read models if they answer soon. It never fails an acknowledged command. */
export class RelationsLookup {
  private waiting: { occurrence: Occurrence; resolve: (related: WithRelations) => void }[] = [];
  private looking = false;
  /** A query that outlived our patience. No more are sent after it until it ends. */
  private stuck: Promise<unknown> | null = null;

  constructor(private readonly dataSource: DataSource) {}

  /** Callers who come during a query share the next one. */
  around(occurrence: Occurrence): Promise<WithRelations> {
    return new Promise((resolve) => {
      this.waiting.push({ occurrence, resolve });
      if (!this.looking) void this.lookForAll();
    });
  }

  private async lookForAll(): Promise<void> {
    this.looking = true;
    while (this.waiting.length > 0) {
      // The commands of one commit come one after another, within a tick.
      await new Promise((go) => process.nextTick(go));
      const callers = this.waiting.splice(0);
      const found = this.stuck ? null : await this.look(callers.map(({ occurrence }) => occurrence));
      callers.forEach(({ occurrence, resolve }, place) =>
        resolve(found?.[place] ?? withoutRelations(occurrence)),
      );
    }
    this.looking = false;
  }

  private async look(occurrences: Occurrence[]): Promise<WithRelations[] | null> {
    const query = withRelations(this.dataSource.manager, occurrences).catch(() => null);
    const found = await Promise.race([query, pause(timeoutMs, undefined, { ref: false })]);
    if (found === undefined) this.stuck = query.then(() => (this.stuck = null));
    return found ?? null;
  }
}
