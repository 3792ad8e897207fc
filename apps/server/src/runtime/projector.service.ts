import { Inject, Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { Registry } from 'prom-client';
import { DataSource } from 'typeorm';
import type { EventStore } from '#event-store/event-store';
import { decode } from '#logbook/envelope';
import { FreshReads } from '#projections/fresh-reads';
import { countOverdue } from '#projections/occurrences/overdue';
import { Projector } from '#projections/projector/projector';
import { CheckpointRow } from '#projections/read-models';
import { gauge } from './metrics.js';
import { storeToken } from './tokens.js';

/** Runs the projector for as long as the server does, and shows in /metrics how it fares. */
@Injectable()
export class ProjectorService implements OnModuleInit, OnApplicationShutdown {
  constructor(
    private readonly projector: Projector,
    private readonly dataSource: DataSource,
    @Inject(storeToken) private readonly store: EventStore,
    reads: FreshReads,
    metrics: Registry,
  ) {
    gauge(
      metrics,
      'footplate_projector_lag_seconds',
      'Age of the oldest event that the read models lack.',
      () => this.lagSeconds(),
    );
    gauge(metrics, 'footplate_projector_stopped', '1 while this server cannot project.', () =>
      Number(projector.trouble !== null),
    );
    gauge(metrics, 'footplate_overdue_obligations', 'Obligations that are overdue.', () =>
      reads.read((db) => countOverdue(db, new Date().toISOString())),
    );
  }

  onModuleInit(): Promise<void> {
    return this.projector.start();
  }

  onApplicationShutdown(): Promise<void> {
    return this.projector.stop();
  }

  private async lagSeconds(): Promise<number> {
    const [checkpoint] = await this.dataSource.manager.find(CheckpointRow);
    const [next] = await this.store.readAll(checkpoint ? BigInt(checkpoint.position) : null, 1);
    return next ? Math.max(0, Date.now() - Date.parse(decode(next).recordedAt)) / 1000 : 0;
  }
}
