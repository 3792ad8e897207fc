import { useEffect } from 'react';
import { type Change, listenToChanges } from '../../api/change-stream.js';
import { session } from '../../api/session.js';
import { store, useStore } from '../../state/store.js';

/** Whether a change would reach this page at once. */
export const streaming = store(false);
export const lastChange = store<Change | null>(null);

const retryMs = 3000;

/** Follows the log while the tab shows. A browser allows few connections, so a hidden tab gives its own back. */
export function useChanges(): void {
  const { token, expired } = useStore(session) ?? {};
  useEffect(() => {
    if (expired) return;
    let following: AbortController | undefined;
    function restart(): void {
      following?.abort();
      if (!document.hidden) void follow((following = new AbortController()).signal);
    }
    restart();
    const leaving = new AbortController();
    document.addEventListener('visibilitychange', restart, leaving);
    for (const type of ['online', 'offline']) addEventListener(type, restart, leaving);
    return () => {
      leaving.abort();
      following?.abort();
    };
  }, [token, expired]);
}

async function follow(stopped: AbortSignal): Promise<void> {
  stopped.addEventListener('abort', () => streaming.set(false));
  while (!stopped.aborted) {
    // Whatever ended it, the screens learn the cause from their own next request.
    await listenToChanges(stopped, (changes) => {
      streaming.set(true);
      for (const change of changes) lastChange.set(change);
    }).catch(() => undefined);
    if (stopped.aborted) return;
    streaming.set(false);
    await new Promise((resolve) => setTimeout(resolve, retryMs));
  }
}
