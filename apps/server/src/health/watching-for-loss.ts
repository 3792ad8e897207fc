import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { Gauge } from 'prom-client';
import { spanOf } from '#logbook/loss/losses';
import type { MissingSpan } from '#rulebook/missing-entries';
import { Installation } from '../installation/installation.js';

const restMs = 250;
/** Drivers who were off duty, or out of reach, hear of an accepted loss for this long. */
const toldForMs = 14 * 86_400_000;

const interval = ({ from, to }: MissingSpan): string => `${from ?? '..'}/${to}`;

/** Looks for a loss for as long as the server runs, and tells of it in the log, the metrics and every answer. */
@Injectable()
export class WatchingForLoss implements OnModuleInit, OnApplicationShutdown {
  private readonly stopping = new AbortController();
  private watching?: Promise<void>;
  private told = { missing: 'null', trouble: false };

  constructor(
    private readonly host: HttpAdapterHost,
    private readonly installation: Installation,
  ) {
    const { lossWatch, metrics } = installation;
    const gauge = (name: string, help: string, read: () => number): Gauge =>
      new Gauge({
        name,
        help,
        registers: [metrics],
        collect() {
          this.set(read());
        },
      });
    const seconds = (end: 'from' | 'to') => () => Date.parse(lossWatch.missing?.[end] ?? '') / 1000 || 0;
    gauge('footplate_log_went_backwards', '1 from a loss of entries until the operator accepts it.', () =>
      Number(lossWatch.missing !== null),
    );
    gauge(
      'footplate_log_missing_from_seconds',
      'Unix time from which entries may be missing.',
      seconds('from'),
    );
    gauge('footplate_log_missing_to_seconds', 'Unix time up to which entries may be missing.', seconds('to'));
    gauge('footplate_head_marks_failing', '1 while this server cannot keep its marks on disk.', () =>
      Number(lossWatch.trouble !== null),
    );
  }

  /** The first look is waited for, so a server that says it is ready knows of a loss. */
  async onModuleInit(): Promise<void> {
    this.host.httpAdapter
      .getInstance<FastifyInstance>()
      .addHook('onSend', (_request, reply, payload, done) => {
        const { missing, known } = this.installation.lossWatch;
        if (missing) void reply.header('footplate-missing', interval(missing));
        const past = spanOf(
          known.filter(({ accepted }) => accepted && Date.parse(accepted.at) > Date.now() - toldForMs),
        );
        if (past) void reply.header('footplate-lost', interval(past));
        done(null, payload);
      });
    await this.look();
    this.watching = this.watch();
  }

  async onApplicationShutdown(): Promise<void> {
    this.stopping.abort();
    await this.watching;
  }

  private async watch(): Promise<void> {
    const { signal } = this.stopping;
    while (await sleep(restMs, true, { signal }).catch(() => false)) await this.look();
  }

  private async look(): Promise<void> {
    const { lossWatch, log } = this.installation;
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
