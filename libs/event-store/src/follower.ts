import { EventEmitter, once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import type { EventStore } from './event-store.js';

/** `more`: go on at once. `busy`: another process is at it, so look again shortly. */
export type Round = 'more' | 'at-end' | 'busy';

export interface FollowerOptions {
  /** The rest between rounds. Other servers' appends may give no hint, so every follower polls. */
  pollMs: number;
  afterTroubleMs?: number;
  /** This store's appends cut the rest short. They gather for a while, so that one round serves many. */
  hints?: { store: Pick<EventStore, 'watch'>; gatherMs: number };
  /** Told when the trouble changes; null once it is over. */
  onTrouble?: (trouble: Error | null) => void;
}

const whileBusyMs = 10;

/** Keeps something up with the log, behind the writes: it runs one round after another, and outlasts their faults. */
export class Follower {
  /** Why the last round failed. */
  trouble: Error | null = null;

  private readonly rounds = new EventEmitter().setMaxListeners(0);
  private hurrying = 0;
  private hinted = false;
  private wake = (): void => undefined;
  private stopping = false;
  private following?: Promise<void>;

  constructor(
    private readonly round: () => Promise<Round | void>,
    private readonly options: FollowerOptions,
  ) {}

  /** Resolves after the first round, so that `trouble` is known. */
  start(): Promise<void> {
    const firstRound = this.nextRound();
    this.following = this.follow();
    return firstRound;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.wake();
    await this.following;
  }

  /** Waits for a round to end in its own time. Rejects on the signal. */
  async nextRound(signal?: AbortSignal): Promise<void> {
    await once(this.rounds, 'round', { signal });
  }

  /** Cuts the rest short, and gives whether a round ended before the deadline. */
  hurry(deadline: number): Promise<boolean> {
    return new Promise((resolve) => {
      const settle = (ended = true): void => {
        clearTimeout(timer);
        this.rounds.off('round', settle);
        this.hurrying--;
        resolve(ended);
      };
      const timer = setTimeout(settle, deadline - Date.now(), false);
      this.rounds.on('round', settle);
      this.hurrying++;
      this.wake();
    });
  }

  private async follow(): Promise<void> {
    const { pollMs, afterTroubleMs = 2000, hints } = this.options;
    const unwatch = hints?.store.watch(() => {
      if (!this.hinted && !this.trouble) setTimeout(() => this.wake(), hints.gatherMs).unref();
      this.hinted = true;
    });
    while (!this.stopping) {
      this.hinted = false;
      const outcome = await this.tryRound();
      this.rounds.emit('round');
      // Those just woken say whether they still wait.
      await (outcome === 'busy' || this.trouble ? pause(whileBusyMs) : new Promise(setImmediate));
      if (this.hurrying > 0 || this.stopping || outcome === 'more') continue;
      await this.rest(this.trouble ? afterTroubleMs : this.hinted ? hints!.gatherMs : pollMs);
    }
    unwatch?.();
  }

  private rest(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.wake(), ms);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  private async tryRound(): Promise<Round | void> {
    let trouble: Error | null = null;
    const outcome = await this.round().catch((error: Error) => void (trouble = error));
    this.note(trouble);
    return outcome;
  }

  private note(trouble: Error | null): void {
    if (trouble?.message !== this.trouble?.message) this.options.onTrouble?.(trouble);
    this.trouble = trouble;
  }
}
