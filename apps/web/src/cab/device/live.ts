import { useEffect } from 'react';
import { type Change, listenToChanges } from '../../api/change-stream.js';
import { session } from '../../api/session.js';
import { useStore } from '../../state/store.js';
import { device } from './device.js';
import { confirmedPart, doubt, readingEnded, refresh } from './refresh.js';
import { askPart, gistOf } from './train-copies.js';

const pollEveryMs = 5000;
const longestReadingMs = 3000;

/** Whether it is news of this driver's train, of its vehicles, or of their own entries. */
function concerns({ vehicles, occurrences, trains = [] }: Change): boolean {
  const part = confirmedPart.get()?.part;
  if (!part) return true;
  const own = device
    .get()!
    .snapshots.flatMap(({ shift, otherEntries }) => [...(shift?.entries ?? []), ...otherEntries]);
  return (
    trains.some((key) => key in part.states) ||
    vehicles.some((number) => part.vehicles.includes(number)) ||
    [...part.entries, ...own].some(({ id }) => occurrences.includes(id))
  );
}

/** What is known to be out of date must not go on reading as confirmed while a weak signal holds up the news. */
async function readNews(): Promise<void> {
  const slow = setTimeout(doubt, longestReadingMs);
  await refresh();
  clearTimeout(slow);
}

/** One request, and the others only if its answer is news. */
async function poll(accountId: string): Promise<void> {
  const now = await askPart(accountId).catch(doubt);
  const before = confirmedPart.get();
  if (now && (!before || gistOf(now) !== gistOf(before))) await readNews();
}

function follow(accountId: string, stopped: AbortSignal): void {
  let [listening, streaming, polling] = [false, false, false];
  function heard(changes: Change[]): void {
    // Something may have happened before the stream began.
    if (!streaming) void refresh();
    streaming = true;
    // A reading that is under way may bring in the very train that the change is about.
    void readingEnded().then(() => (changes.some(concerns) ? readNews() : undefined));
  }
  function listen(): void {
    if (listening) return;
    listening = true;
    void listenToChanges(stopped, heard)
      .catch(() => undefined)
      .then(() => (listening = streaming = false));
  }
  listen();
  const timer = setInterval(() => {
    listen();
    if (streaming || polling) return;
    polling = true;
    void poll(accountId).finally(() => (polling = false));
  }, pollEveryMs);
  stopped.addEventListener('abort', () => clearInterval(timer));
}

/** Follows the log while the cab shows. A browser allows few connections, so a hidden tab gives its own back. */
export function useLiveChanges(): void {
  const { token, expired, account } = useStore(session)!;
  useEffect(() => {
    if (expired) return;
    let following: AbortController | undefined;
    function restart(): void {
      following?.abort();
      if (!document.hidden) follow(account.id, (following = new AbortController()).signal);
    }
    restart();
    const leaving = new AbortController();
    document.addEventListener('visibilitychange', restart, leaving);
    addEventListener('online', restart, leaving);
    return () => {
      leaving.abort();
      following?.abort();
    };
  }, [token, expired, account.id]);
}
