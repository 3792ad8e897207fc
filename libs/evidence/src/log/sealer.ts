import { setTimeout as pause } from 'node:timers/promises';
import type { EventStore } from '#event-store/event-store';
import { Follower, type FollowerOptions, type Round } from '#event-store/follower';
import type { Checkpoint } from '../notes/checkpoint.js';
import { type EvidenceLog, type Progress, reaches } from './evidence-log.js';
import { KeyUnusable } from './key-file.js';

/** Appends gather this long, so that one signature and one commit serve hundreds of them. */
const pollMs = 250;
const timeoutMs = 3000;

/** The newest events are not under a checkpoint yet. */
export class SealingBehind extends Error {}

/** Grows the tree behind the writes. Recording never waits for it, and goes on if it stops. */
export class Sealer {
  /** As last seen. Without the key, this is how far other servers have got. */
  progress: Progress | null = null;
  readonly follower: Follower;
  private checkpointsWanted = 0;
  private checkpointsServed = 0;

  constructor(
    private readonly log: EvidenceLog,
    private readonly store: EventStore,
    /** While it is true, no round is spared: sealing must be seen to have stopped. */
    private readonly mayLackEvents: () => boolean,
    onTrouble: FollowerOptions['onTrouble'],
  ) {
    this.follower = new Follower(() => this.round(), { pollMs, onTrouble });
  }

  /** A server that stops in order leaves no event unsealed. */
  async stop(): Promise<void> {
    if (!this.follower.trouble) await this.checkpoint().catch(() => undefined);
    await this.follower.stop();
  }

  /** A checkpoint over every event that was acknowledged before the call. */
  async checkpoint(): Promise<Checkpoint> {
    const target = await this.store.head();
    const deadline = Date.now() + timeoutMs;
    // The round under way may have begun before the call, and looked at nothing.
    const wanted = ++this.checkpointsWanted;
    while (await this.follower.hurry(deadline)) {
      const { trouble } = this.follower;
      if (this.checkpointsServed < wanted) continue;
      if (trouble && !(trouble instanceof KeyUnusable)) throw trouble;
      if (this.progress && reaches(this.progress, target)) return this.progress.checkpoint;
      // Another server may have the key.
      if (trouble) await pause(pollMs);
    }
    throw this.follower.trouble ?? new SealingBehind();
  }

  private async round(): Promise<Round> {
    const isWanted = this.checkpointsServed < this.checkpointsWanted;
    this.checkpointsServed = this.checkpointsWanted;
    const target = await this.store.head();
    const isBehind = (): boolean => !this.progress || !reaches(this.progress, target);
    if (isWanted || isBehind() || this.follower.trouble || this.mayLackEvents()) {
      this.progress = await this.log.sealBatch().catch(async (error: unknown) => {
        if (error instanceof KeyUnusable) this.progress = await this.log.progress();
        throw error;
      });
    }
    return isBehind() ? 'more' : 'at-end';
  }
}
