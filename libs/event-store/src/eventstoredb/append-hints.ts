import { setTimeout as pause } from 'node:timers/promises';
import { END, streamNameFilter } from '@eventstore/db-client';
import type { Leader } from './leader.js';

const renewalPauseMs = 500;

/** Calls back on each append to our streams, and renews the subscription when it drops, as the client does not. */
export function hintAtAppends(leader: Leader, streamPrefix: string, onAppend: () => void): () => void {
  const stopping = new AbortController();
  const { signal } = stopping;
  const hint = (): void => {
    if (!signal.aborted) onAppend();
  };

  async function subscribeUntilDropped(): Promise<void> {
    const node = await leader.ask((node) => node.lastRecord().then(() => node));
    if (signal.aborted) return;
    const subscription = node.subscribeToAll({
      fromPosition: END,
      requiresLeader: true,
      filter: streamNameFilter({ prefixes: [streamPrefix], checkpointInterval: 1000 }),
    });
    const unsubscribe = (): void => void subscription.unsubscribe().catch(() => undefined);
    signal.addEventListener('abort', unsubscribe);
    await new Promise<unknown>((dropped) => {
      // The hint on confirmation stands for all that was appended while there was no subscription.
      subscription.on('confirmation', hint).on('data', hint).on('error', dropped);
      subscription.on('end', () => dropped(undefined));
    });
    signal.removeEventListener('abort', unsubscribe);
    unsubscribe();
  }

  void (async () => {
    while (!signal.aborted) {
      // Whoever reads on meets the same fault and reports it.
      await subscribeUntilDropped().catch(() => undefined);
      await pause(renewalPauseMs, undefined, { signal }).catch(() => undefined);
    }
  })();
  return () => stopping.abort();
}
