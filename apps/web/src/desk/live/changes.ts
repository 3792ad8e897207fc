import { useEffect } from 'react';
import { send } from '../../api/client.js';
import { session } from '../../api/session.js';
import { store, useStore } from '../../state/store.js';

/** What the server says has changed. */
export interface Change {
  vehicles: string[];
  occurrences: string[];
  /** The keys of runs and consists. */
  trains: string[];
}

/** Whether a change would reach this page at once. */
export const streaming = store(false);
export const lastChange = store<Change | null>(null);

/** The server sends a heartbeat every 15 s. */
const longestSilenceMs = 25_000;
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
    await listen(stopped).catch(() => undefined);
    if (stopped.aborted) return;
    streaming.set(false);
    await new Promise((resolve) => setTimeout(resolve, retryMs));
  }
}

/** EventSource cannot carry the token, so the stream is read by hand. */
async function listen(stopped: AbortSignal): Promise<void> {
  const connection = new AbortController();
  const hangUp = (): void => connection.abort();
  stopped.addEventListener('abort', hangUp, { signal: connection.signal });
  let watchdog = setTimeout(hangUp, longestSilenceMs);
  try {
    const { body } = await send('/changes/live?trains=true', { signal: connection.signal });
    const reader = body!.pipeThrough(new TextDecoderStream()).getReader();
    for (let rest = ''; ;) {
      const { done, value } = await reader.read();
      if (done || stopped.aborted) return;
      clearTimeout(watchdog);
      watchdog = setTimeout(hangUp, longestSilenceMs);
      streaming.set(true);
      const lines = (rest + value).split('\n');
      rest = lines.pop()!;
      for (const line of lines) {
        if (line.startsWith('data:')) lastChange.set(JSON.parse(line.slice('data:'.length)) as Change);
      }
    }
  } finally {
    clearTimeout(watchdog);
    hangUp();
  }
}
