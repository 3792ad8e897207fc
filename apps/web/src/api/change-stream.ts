import { session } from './session.js';

/** What the server says has changed. `trains` are keys of a train copy. */
export interface Change {
  vehicles: string[];
  occurrences: string[];
  trains: string[];
}

/** The server sends a heartbeat every 15 s. */
const longestSilenceMs = 25_000;

/**
 * Reads one connection to its end. EventSource cannot carry the token. Its failure says nothing of the signal,
 * since a proxy may forbid streams alone.
 */
export async function listenToChanges(
  stopped: AbortSignal,
  heard: (changes: Change[]) => void,
): Promise<void> {
  const connection = new AbortController();
  const hangUp = (): void => connection.abort();
  stopped.addEventListener('abort', hangUp, { signal: connection.signal });
  let watchdog = setTimeout(hangUp, longestSilenceMs);
  try {
    const { body, headers } = await fetch('/api/v1/changes/live?trains=true', {
      headers: { authorization: `Bearer ${session.get()?.token}` },
      signal: connection.signal,
    });
    if (!headers.get('content-type')?.startsWith('text/event-stream')) return;
    const reader = body!.pipeThrough(new TextDecoderStream()).getReader();
    for (let rest = ''; ;) {
      const { done, value } = await reader.read();
      if (done || stopped.aborted) return;
      clearTimeout(watchdog);
      watchdog = setTimeout(hangUp, longestSilenceMs);
      const lines = (rest + value).split('\n');
      rest = lines.pop()!;
      heard(lines.flatMap((line) => (line.startsWith('data:') ? (JSON.parse(line.slice(5)) as Change) : [])));
    }
  } finally {
    clearTimeout(watchdog);
    hangUp();
  }
}
