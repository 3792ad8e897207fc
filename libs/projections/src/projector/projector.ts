import { EventEmitter, once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import type { DataSource } from 'typeorm';
import type { EventStore, Position } from '#event-store/event-store';
import { projectBatch, type Progress } from './project-batch.js';

/** Appends gather this long while no reader waits, so that one commit serves many. */
const gatherMs = 200;
/** Other servers' appends may give no hint. */
const pollMs = 500;
const whileBusyMs = 10;
const afterTroubleMs = 1000;

/** Keeps the read models up with the store. Every server runs one, and they take turns batch by batch. */
export class Projector {
  /** The checkpoint as last seen, and found in the store. Null until then, and while in trouble. */
  position: Position | null = null;
  /** Why the last batch failed. */
  trouble: Error | null = null;

  private readonly rounds = new EventEmitter().setMaxListeners(0);
  private waitingReaders = 0;
  private hinted = false;
  private rouse = (): void => undefined;
  private stopping = false;
  private following?: Promise<void>;

  constructor(
    private readonly dataSource: DataSource,
    private readonly store: EventStore,
    /** Told when the trouble changes; null once it is over. */
    private readonly onTrouble: (trouble: Error | null) => void,
  ) {}

  /** Resolves after the first round, so that `trouble` is known. */
  async start(): Promise<void> {
    const firstRound = once(this.rounds, 'round');
    this.following = this.follow();
    await firstRound;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.rouse();
    await this.following;
  }

  /** Whether the read models reached the position before the deadline. Trouble ends the wait. */
  async reach(target: Position, deadline: number): Promise<boolean> {
    const reached = (): boolean => this.position !== null && this.position >= target;
    if (reached()) return true;
    do {
      if (!(await this.nextRound(deadline))) return false;
    } while (!reached() && !this.trouble);
    return reached();
  }

  /** Hurries the projector on, and gives whether a round ended before the deadline. */
  nextRound(deadline: number): Promise<boolean> {
    return new Promise((resolve) => {
      const settle = (ended: boolean): void => {
        clearTimeout(timer);
        this.rounds.off('round', onRound);
        this.waitingReaders--;
        resolve(ended);
      };
      const onRound = (): void => settle(true);
      const timer = setTimeout(settle, deadline - Date.now(), false);
      this.rounds.on('round', onRound);
      this.waitingReaders++;
      this.rouse();
    });
  }

  private async follow(): Promise<void> {
    const unwatch = this.store.watch(() => {
      if (!this.hinted && !this.trouble) setTimeout(() => this.rouse(), gatherMs).unref();
      this.hinted = true;
    });
    while (!this.stopping) {
      this.hinted = false;
      const outcome = await this.round();
      this.rounds.emit('round');
      // Readers just woken say whether they still wait.
      await (outcome === 'busy' || outcome === 'failed' ? pause(whileBusyMs) : new Promise(setImmediate));
      if (this.waitingReaders > 0 || this.stopping || outcome === 'more') continue;
      await this.rest(outcome === 'failed' ? afterTroubleMs : this.hinted ? gatherMs : pollMs);
    }
    unwatch();
  }

  private rest(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.rouse(), ms);
      this.rouse = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  private async round(): Promise<Progress['outcome'] | 'failed'> {
    try {
      const { position, outcome } = await projectBatch(this.dataSource, this.store);
      this.position = position;
      this.note(null);
      return outcome;
    } catch (error) {
      this.position = null;
      this.note(error as Error);
      return 'failed';
    }
  }

  private note(trouble: Error | null): void {
    if (trouble?.message !== this.trouble?.message) this.onTrouble(trouble);
    this.trouble = trouble;
  }
}
