import type { TrainAct } from '#rulebook/trains/acts';
import { applyAct } from '#rulebook/trains/apply-act';
import { keysNamedBy, keysReferredBy, Railway, type State } from '#rulebook/trains/railway';

/** A run, vehicle or driver just after the act at `place`. */
export interface StateAfter {
  key: string;
  place: string;
  state: string;
}

/** What has been folded so far. */
export interface FoldedTrains {
  /** For each key, in order: its last state before `from`, and every later one up to `upTo`. */
  states(wanted: { key: string; from: string }[], upTo: string): Promise<StateAfter[]>;
  /** The acts that stand at these places, and the keys that were looked at there. */
  acts(places: string[]): Promise<{ place: string; act: TrainAct | null; keys: string[] }[]>;
}

export interface ActChange {
  place: string;
  /** Null takes away the act that stood there. */
  act: TrainAct | null;
  /** Nothing has been folded at this place, which spares a query. */
  isNew?: boolean;
}

interface Waiting {
  /** Undefined until it is loaded. */
  act?: TrainAct | null;
  oldKeys?: string[];
}

export const endOfTime = '~';

/**
 * Folds acts into the states that are stored, wherever in time they fall. After a late or withdrawn one it folds again
 * only the acts that look at something which came out otherwise, and so stops as soon as the difference dies out.
 * It writes nothing: the projector saves `changed`, and a takeover or a replay just looks.
 */
export class Refold {
  /** The rows to save; an empty state is one to delete. */
  readonly changed = new Map<string, StateAfter>();
  private readonly histories = new Map<string, { from: string; states: StateAfter[] }>();
  private readonly waiting = new Map<string, Waiting>();
  /** The places in `waiting`, the earliest last. */
  private queue: string[] = [];

  constructor(
    private readonly folded: FoldedTrains,
    private readonly upTo = endOfTime,
  ) {}

  async apply(changes: ActChange[]): Promise<void> {
    for (const { place, act, isNew } of changes)
      this.waiting.set(place, { act, oldKeys: isNew ? [] : undefined });
    this.queue = [...this.waiting.keys()].sort().reverse();
    await this.loadAhead(this.queue);
    for (let place = this.queue.pop(); place !== undefined; place = this.queue.pop()) {
      if (!this.waiting.get(place)!.oldKeys)
        await this.loadAhead([place, ...this.queue.filter((other) => !this.waiting.get(other)!.oldKeys)]);
      await this.fold(place);
    }
  }

  /** Looks at the railway as it was just before this place. `look` may be called again, with more of it loaded. */
  async read<T>(place: string, look: (railway: Railway) => T): Promise<T> {
    for (;;) {
      const missing = new Map<string, string>();
      const railway = new Railway((key) => {
        if (this.has(key, place)) return this.stateBefore(key, place);
        missing.set(key, place);
        return undefined;
      });
      const result = look(railway);
      if (missing.size === 0) return result;
      await this.load(missing);
    }
  }

  /** The last state of a key that was touched; empty if none is left. */
  latest(key: string): string {
    return this.stateBefore(key, endOfTime) ?? '';
  }

  private async fold(place: string): Promise<void> {
    const { act, oldKeys = [] } = this.waiting.get(place)!;
    this.waiting.delete(place);
    const touched = await this.read(place, (railway) => {
      if (act) applyAct(railway, act);
      return railway.touched;
    });
    await this.load(new Map(oldKeys.map((key): [string, string] => [key, place])));
    for (const key of new Set([...touched.keys(), ...oldKeys])) {
      this.put(key, place, touched.has(key) ? JSON.stringify(touched.get(key)) : undefined);
    }
  }

  private put(key: string, place: string, state: string | undefined): void {
    const { states } = this.histories.get(key)!;
    const index = states.findLastIndex((row) => row.place < place) + 1;
    const old = states[index]?.place === place ? states[index].state : undefined;
    if (old === state) return;
    const row = { key, place, state: state ?? '' };
    states.splice(index, old === undefined ? 0 : 1, ...(state === undefined ? [] : [row]));
    this.changed.set(`${key} ${place}`, row);
    const before = states[index - 1]?.state;
    const next = states[state === undefined ? index : index + 1];
    if (next && (old ?? before) !== (state ?? before)) this.enqueue(next.place);
  }

  private enqueue(place: string): void {
    if (this.waiting.has(place)) return;
    this.waiting.set(place, {});
    this.queue.splice(this.queue.findLastIndex((other) => other > place) + 1, 0, place);
  }

  private has(key: string, place: string): boolean {
    const history = this.histories.get(key);
    return history !== undefined && history.from <= place;
  }

  private stateBefore(key: string, place: string): string | undefined {
    return this.histories.get(key)!.states.findLast((row) => row.place < place)?.state;
  }

  /** A few queries for all the waiting acts, in place of a few for each. */
  private async loadAhead(places: string[]): Promise<void> {
    const unloaded = places.filter((place) => !this.waiting.get(place)!.oldKeys);
    for (const { place, act, keys } of unloaded.length > 0 ? await this.folded.acts(unloaded) : []) {
      const waiting = this.waiting.get(place)!;
      if (waiting.act === undefined) waiting.act = act;
      waiting.oldKeys = keys;
    }
    let wanted = earliest(
      places.flatMap((place) => {
        const { act, oldKeys = [] } = this.waiting.get(place)!;
        return [...(act ? keysNamedBy(act) : []), ...oldKeys].map((key): [string, string] => [key, place]);
      }),
    );
    for (let depth = 0; depth < 3 && wanted.size > 0; depth++) {
      const loaded = await this.load(wanted);
      wanted = earliest(
        loaded.flatMap(({ key, from }) => {
          const state = this.stateBefore(key, from);
          return state
            ? keysReferredBy(JSON.parse(state) as State).map((other): [string, string] => [other, from])
            : [];
        }),
      );
    }
  }

  /** Acts are folded in order, so a key that is needed earlier than it was loaded has not been changed yet. */
  private async load(keys: Map<string, string>): Promise<{ key: string; from: string }[]> {
    const wanted = [...keys]
      .filter(([key, from]) => !this.has(key, from))
      .map(([key, from]) => ({ key, from }));
    if (wanted.length === 0) return [];
    const rows = await this.folded.states(wanted, this.upTo);
    for (const { key, from } of wanted) this.histories.set(key, { from, states: [] });
    for (const row of rows) this.histories.get(row.key)!.states.push(row);
    return wanted;
  }
}

function earliest(wanted: [key: string, from: string][]): Map<string, string> {
  const first = new Map<string, string>();
  for (const [key, from] of wanted) if (from < (first.get(key) ?? endOfTime)) first.set(key, from);
  return first;
}
