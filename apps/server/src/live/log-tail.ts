import { EventEmitter, once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { StoreUnavailable, type EventStore, type Position } from '#event-store/event-store';

/** Other servers' appends give no hint, so the head is polled. A burst then wakes each stream only once. */
const pollMs = 250;

/** Tells every live stream of this server when the log has grown, for the price of one poll. */
export class LogTail {
  private readonly polls = new EventEmitter().setMaxListeners(0);
  private polling = false;

  constructor(private readonly store: EventStore) {}

  async head(): Promise<Position> {
    return (await this.store.head()) ?? 0n;
  }

  /** The head as the next poll finds it. Rejects if the store is away, or on the signal. */
  async nextHead(signal: AbortSignal): Promise<Position> {
    if (!this.polling) void this.poll();
    const [head] = (await once(this.polls, 'head', { signal })) as [Position | null];
    if (head === null) throw new StoreUnavailable('the head of the log cannot be read');
    return head;
  }

  private async poll(): Promise<void> {
    this.polling = true;
    await pause(pollMs, undefined, { ref: false });
    const head = this.polls.listenerCount('head') > 0 ? await this.head().catch(() => null) : null;
    this.polling = false;
    this.polls.emit('head', head);
  }
}
