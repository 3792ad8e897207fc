import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { Gauge } from 'prom-client';
import { EvidenceFault } from '#evidence/evidence-fault';
import { EvidenceLog, reaches, type Progress } from '#evidence/log/evidence-log';
import { KeyUnusable } from '#evidence/log/key-file';
import type { Checkpoint } from '#evidence/notes/checkpoint';
import { Installation } from '../installation/installation.js';
import { asProblem, sealingBehind } from './evidence-problems.js';

/** Appends gather this long, so that one signature and one commit serve hundreds of them. */
const restMs = 250;
const restAfterTroubleMs = 2000;
const patienceMs = 3000;

/** Grows the tree behind the writes. Recording never waits for it, and goes on if it stops. */
@Injectable()
export class Sealer implements OnApplicationBootstrap, OnApplicationShutdown {
  private readonly stopping = new AbortController();
  private following?: Promise<void>;
  private batch?: Promise<Progress | null>;
  private progress: Progress | null = null;
  /** Why this server does not seal. */
  private trouble?: Error;

  constructor(
    private readonly log: EvidenceLog,
    private readonly installation: Installation,
  ) {
    const gauge = (name: string, help: string, read: () => number): Gauge =>
      new Gauge({
        name,
        help,
        registers: [installation.metrics],
        collect() {
          this.set(read());
        },
      });
    gauge(
      'footplate_sealed_events',
      'Events under the latest checkpoint.',
      () => this.progress?.checkpoint.size ?? 0,
    );
    gauge('footplate_sealing_stopped', '1 while this server cannot seal events.', () =>
      Number(!!this.trouble),
    );
  }

  /** The first batch is waited for, so a server that says it is ready has made its key. */
  async onApplicationBootstrap(): Promise<void> {
    await this.sealBatch().catch(() => undefined);
    this.following = this.follow();
  }

  /** By now no request is under way, so a server that stops in order leaves no event unsealed. */
  async onApplicationShutdown(): Promise<void> {
    this.stopping.abort();
    await this.following;
    if (!this.trouble) await this.checkpoint().catch(() => undefined);
  }

  /** A checkpoint over every event that was acknowledged before the call. */
  async checkpoint(): Promise<Checkpoint> {
    const target = await this.installation.store.head();
    const deadline = Date.now() + patienceMs;
    do {
      const progress = await this.sealBatch().catch((error: unknown) => Promise.reject(asProblem(error)));
      if (progress && reaches(progress, target)) return progress.checkpoint;
      // Another server may have the key.
      if (this.trouble) await sleep(restMs);
    } while (Date.now() < deadline);
    throw this.trouble ? asProblem(this.trouble) : sealingBehind;
  }

  private async follow(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await sleep(this.trouble ? restAfterTroubleMs : restMs, null, { signal }).catch(() => undefined);
      try {
        const target = await this.installation.store.head();
        const isBehind = (): boolean => !this.progress || !reaches(this.progress, target);
        if (this.trouble || this.installation.lossWatch.missing) await this.sealBatch();
        while (!signal.aborted && !this.trouble && isBehind()) await this.sealBatch();
      } catch (error) {
        this.report(error as Error);
      }
    }
  }

  /** Callers share the batch under way. Without the key, this only tells how far others have got. */
  private sealBatch(): Promise<Progress | null> {
    return (this.batch ??= this.log
      .sealBatch()
      .then(
        (progress) => {
          if (this.trouble) this.installation.log.info('Events are being sealed again');
          this.trouble = undefined;
          return progress;
        },
        (error: Error) => {
          this.report(error);
          if (error instanceof KeyUnusable) return this.log.progress();
          throw error;
        },
      )
      .then((progress) => (this.progress = progress))
      .finally(() => (this.batch = undefined)));
  }

  private report(err: Error): void {
    const needsOperator = err instanceof EvidenceFault || err instanceof KeyUnusable;
    if (err.message !== this.trouble?.message) {
      this.installation.log[needsOperator ? 'error' : 'warn']({ err }, 'This server is not sealing events');
    }
    this.trouble = err;
  }
}
