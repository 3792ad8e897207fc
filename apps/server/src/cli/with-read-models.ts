import { causeOf, OperatorError } from '#database/errors';
import { LossWatch } from '#logbook/loss/loss-watch';
import { FreshReads } from '#projections/fresh-reads';
import { Projector } from '#projections/projector/projector';
import { type Get, siteOf } from './with-runtime.js';

/** Runs a projector for the length of the work, so that it needs no server, and takes turns with one. */
export async function withReadModels<T>(
  get: Get,
  stop: AbortSignal,
  work: (reads: FreshReads, projector: Projector) => Promise<T>,
): Promise<T> {
  const { dataSource, store } = siteOf(get);
  const projector = new Projector(dataSource, store);
  await projector.start();
  try {
    const head = (await store.head()) ?? 0n;
    while (!(await projector.reach(head, Date.now() + 1000))) {
      stop.throwIfAborted();
      if (projector.trouble)
        throw new OperatorError(`The read models are stuck: ${causeOf(projector.trouble)}`);
    }
    return await work(new FreshReads(dataSource, store, projector, get(LossWatch)), projector);
  } finally {
    await projector.stop();
  }
}
