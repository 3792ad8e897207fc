import { FreshReads } from '#projections/fresh-reads';
import { Projector } from '#projections/projector/projector';
import type { Installation } from '../installation/installation.js';
import { causeOf, Mistake } from './mistake.js';

/** Runs a projector for the length of the work, so that it needs no server, and takes turns with one. */
export async function withReadModels<T>(
  { dataSource, store, lossWatch }: Installation,
  stop: AbortSignal,
  work: (reads: FreshReads, projector: Projector) => Promise<T>,
): Promise<T> {
  const projector = new Projector(dataSource, store, () => undefined);
  await projector.start();
  try {
    const head = (await store.head()) ?? 0n;
    while (!(await projector.reach(head, Date.now() + 1000))) {
      stop.throwIfAborted();
      if (projector.trouble) throw new Mistake(`The read models are stuck: ${causeOf(projector.trouble)}`);
    }
    return await work(new FreshReads(dataSource, store, projector, lossWatch), projector);
  } finally {
    await projector.stop();
  }
}
