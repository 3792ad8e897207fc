interface Batch<Value> {
  keys: Set<string>;
  found: Promise<Map<string, Value>>;
}

/**
 * Look-ups that arrive while a query is in flight share the next query. None joins a query that has
 * already been sent, so every answer is at least as new as its question.
 */
export class SharedLookup<Value> {
  private gathering: Batch<Value> | null = null;
  private previous: Promise<unknown> = Promise.resolve();

  constructor(private readonly query: (keys: string[]) => Promise<Map<string, Value>>) {}

  async find(key: string): Promise<Value | undefined> {
    const batch = (this.gathering ??= this.nextBatch());
    batch.keys.add(key);
    return (await batch.found).get(key);
  }

  private nextBatch(): Batch<Value> {
    const keys = new Set<string>();
    const found = this.previous.then(async () => {
      // The other requests that came in this turn of the event loop are read first.
      await new Promise(setImmediate);
      this.gathering = null;
      return this.query([...keys]);
    });
    this.previous = found.catch(() => undefined);
    return { keys, found };
  }
}
