import { problemOf, type Problem } from '../../api/problem.js';
import { store, type Store } from '../../state/store.js';
import type { Change } from '../../api/change-stream.js';
import { lastChange, streaming } from './changes.js';

export interface Source<Data> {
  load: () => Promise<Data>;
  /** Which changes in the log bear on it. Without this it is only read again every minute. */
  concerns?: (change: Change) => boolean;
  /** Goes on being read while the tab is hidden, as often as the browser lets it. */
  inBackground?: boolean;
  /** A cheaper way than `load` to take changes in. */
  update?: (data: Data, changes: Change[]) => Promise<Data>;
}

export interface Reading<Data> {
  data?: Data;
  /** When the request for `data` left. */
  readAt?: string;
  error?: Problem;
  /** The data may no longer be true. */
  stale: boolean;
}

export interface Watch<Data> {
  reading: Store<Reading<Data>>;
  /** Reads it all again. Gives nothing if that fails. */
  refresh: () => Promise<Data | undefined>;
  /** Gives the function that stops it. */
  start: () => () => void;
}

/** The clock changes a status too, and no event says so. */
const rereadMs = 60_000;
const pollMs = 5000;
/** How long a reading may be overdue before it counts as stale. */
const graceMs = 8000;
const tickMs = 500;

/** Keeps one answer current, one request at a time, and knows when it has failed to. */
export function watch<Data>(source: () => Source<Data>): Watch<Data> {
  const reading = store<Reading<Data>>({ stale: false });
  let changes: Change[] = [];
  let queue: Promise<unknown> = Promise.resolve();
  let running = 0;
  let loadedAt = 0;
  /** Since when the data is known, or feared, to be behind the log; the second while its request is out. */
  let [behindSince, askedSince] = [Infinity, Infinity];
  let missedSome = false;

  async function read(whole: boolean): Promise<Data | undefined> {
    const { load, update } = source();
    const { data: before } = reading.get();
    const [taken, began] = [changes, Date.now()];
    const partial = !whole && update && before !== undefined;
    [changes, askedSince, behindSince] = [[], behindSince, Infinity];
    if (!partial) [loadedAt, missedSome] = [began, false];
    try {
      const data = await (partial ? update(before, taken) : load());
      reading.set({ data, readAt: new Date(began).toISOString(), stale: false });
      return data;
    } catch (error) {
      reading.set({ ...reading.get(), error: problemOf(error), stale: true });
      return undefined;
    } finally {
      askedSince = Infinity;
      running--;
    }
  }

  function enqueue(whole: boolean): Promise<Data | undefined> {
    running++;
    const result = queue.then(() => read(whole));
    queue = result;
    return result;
  }

  function tick(): void {
    const { error, stale, data } = reading.get();
    const polling = error ? error.passing : source().concerns && !streaming.get();
    const dueAt = loadedAt + (polling ? pollMs : rereadMs);
    const now = Date.now();
    if (now >= dueAt) behindSince = Math.min(behindSince, dueAt);
    const overdue = now - Math.min(behindSince, askedSince) > graceMs;
    if (overdue && !stale && data !== undefined) reading.set({ ...reading.get(), stale: true });
    if (running > 0 || (document.hidden && !source().inBackground)) return;
    if (now >= dueAt || missedSome) void enqueue(true);
    else if (changes.length > 0 && !error) void enqueue(false);
  }

  function fallBehind(): void {
    behindSince = Math.min(behindSince, Date.now());
  }

  function start(): () => void {
    void enqueue(true);
    const timer = setInterval(tick, tickMs);
    document.addEventListener('visibilitychange', tick);
    const subscriptions = [
      lastChange.subscribe(() => {
        const change = lastChange.get()!;
        if (!source().concerns?.(change)) return;
        changes.push(change);
        fallBehind();
      }),
      streaming.subscribe(() => {
        if (!source().concerns) return;
        missedSome = true;
        fallBehind();
      }),
    ];
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', tick);
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }

  return { reading, refresh: () => enqueue(true), start };
}
