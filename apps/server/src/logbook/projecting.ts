import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { Gauge } from 'prom-client';
import { decode } from '#logbook/envelope';
import { FreshReads } from '#projections/fresh-reads';
import { countOverdue } from '#projections/occurrences/overdue';
import { Projector } from '#projections/projector/projector';
import { CheckpointRow } from '#projections/read-models';
import { isDatabaseAway } from '../http/problem.js';
import { Installation } from '../installation/installation.js';

export function createProjector({ dataSource, store, log }: Installation): Projector {
  return new Projector(dataSource, store, (err) => {
    if (err === null) log.info('The projector runs again');
    else if (isDatabaseAway(err)) log.warn({ err }, 'The projector is waiting for a database');
    else log.error({ err }, 'The projector has stopped; reads answer 503 and recording goes on');
  });
}

/** Runs the projector for as long as the server does, and shows in /metrics how it fares. */
@Injectable()
export class Projecting implements OnModuleInit, OnApplicationShutdown {
  constructor(
    private readonly installation: Installation,
    private readonly projector: Projector,
    reads: FreshReads,
  ) {
    const gauge = (name: string, help: string, read: () => number | Promise<number>): Gauge =>
      new Gauge({
        name,
        help,
        registers: [installation.metrics],
        async collect() {
          this.set(await read());
        },
      });
    gauge('footplate_projector_lag_seconds', 'Age of the oldest event that the read models lack.', () =>
      this.lagSeconds(),
    );
    gauge('footplate_projector_stopped', '1 while this server cannot project.', () =>
      Number(projector.trouble !== null),
    );
    gauge('footplate_overdue_obligations', 'Obligations that are overdue.', () =>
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
    const { dataSource, store } = this.installation;
    const [checkpoint] = await dataSource.manager.find(CheckpointRow);
    const [next] = await store.readAll(checkpoint ? BigInt(checkpoint.position) : null, 1);
    return next ? Math.max(0, Date.now() - Date.parse(decode(next).recordedAt)) / 1000 : 0;
  }
}
