import { Inject, Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { Logger } from 'pino';
import { Registry } from 'prom-client';
import { Follower } from '#event-store/follower';
import { LossWatch } from '#logbook/loss/loss-watch';
import { gauge } from './metrics.js';
import { logToken } from './tokens.js';

/** Looks for a loss for as long as the server runs, and tells of it in the log and the metrics. */
@Injectable()
export class LossMonitor implements OnModuleInit, OnApplicationShutdown {
  private readonly follower = new Follower(() => this.look(), { pollMs: 250 });
  private told = { missing: 'null', trouble: false };

  constructor(
    private readonly lossWatch: LossWatch,
    @Inject(logToken) private readonly log: Logger,
    metrics: Registry,
  ) {
    const seconds = (end: 'from' | 'to') => () => Date.parse(lossWatch.missing?.[end] ?? '') / 1000 || 0;
    gauge(
      metrics,
      'footplate_log_went_backwards',
      '1 from a loss of entries until the operator accepts it.',
      () => Number(lossWatch.missing !== null),
    );
    gauge(
      metrics,
      'footplate_log_missing_from_seconds',
      'Unix time from which entries may be missing.',
      seconds('from'),
    );
    gauge(
      metrics,
      'footplate_log_missing_to_seconds',
      'Unix time up to which entries may be missing.',
      seconds('to'),
    );
    gauge(metrics, 'footplate_head_marks_failing', '1 while this server cannot keep its marks on disk.', () =>
      Number(lossWatch.trouble !== null),
    );
  }

  /** The first look is waited for, so a server that says it is ready knows of a loss. */
  onModuleInit(): Promise<void> {
    return this.follower.start();
  }

  onApplicationShutdown(): Promise<void> {
    return this.follower.stop();
  }

  private async look(): Promise<void> {
    const { lossWatch, log } = this;
    // A database that is away is reported by all that needs it.
    await lossWatch.losses().catch((err: unknown) => log.debug({ err }, 'Could not look for a loss'));
    await lossWatch.sync();
    const { missing, trouble } = lossWatch;
    const now = { missing: JSON.stringify(missing), trouble: trouble !== null };
    if (now.missing !== this.told.missing) {
      if (missing)
        log.error({ missing }, 'The log has gone backwards, and entries are lost: see footplate loss');
      else log.info('No loss is open any more');
    }
    if (trouble && !this.told.trouble) {
      log.error(
        { err: trouble },
        'Cannot keep the head on disk: a loss would not be noticed after a restart',
      );
    }
    this.told = now;
  }
}
