import { Module, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { Logger } from 'pino';
import { Registry } from 'prom-client';
import type { EventStore } from '#event-store/event-store';
import { AttachmentStore } from '#evidence/attachments/attachment-store';
import { EvidenceFault } from '#evidence/evidence-fault';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { KeyUnusable } from '#evidence/log/key-file';
import { Sealer } from '#evidence/log/sealer';
import { LossWatch } from '#logbook/loss/loss-watch';
import { Dossiers } from '#reports/dossier/dossiers';
import { ReadableFiles } from '#reports/dossier/readable-files';
import { VolumeData } from '#reports/dossier/volume-data';
import { DatabaseModule } from '../../runtime/database.module.js';
import { EvidenceLogModule } from '../../runtime/evidence-log.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { gauge } from '../../runtime/metrics.js';
import { SettingsModule } from '../../runtime/settings.module.js';
import { construct, logToken, provide, storeToken } from '../../runtime/tokens.js';
import { PapersModule } from '../papers/papers.module.js';
import { TimelineModule } from '../timeline/timeline.module.js';
import { CheckpointsController } from './checkpoints.controller.js';
import { DossierController } from './dossier.controller.js';

function createSealer(
  evidence: EvidenceLog,
  store: EventStore,
  lossWatch: LossWatch,
  log: Logger,
  metrics: Registry,
): Sealer {
  const sealer = new Sealer(
    evidence,
    store,
    () => lossWatch.missing !== null,
    (err) => {
      const needsOperator = err instanceof EvidenceFault || err instanceof KeyUnusable;
      if (err) log[needsOperator ? 'error' : 'warn']({ err }, 'This server is not sealing events');
      else log.info('Events are being sealed again');
    },
  );
  gauge(
    metrics,
    'footplate_sealed_events',
    'Events under the latest checkpoint.',
    () => sealer.progress?.checkpoint.size ?? 0,
  );
  gauge(metrics, 'footplate_sealing_stopped', '1 while this server cannot seal events.', () =>
    Number(sealer.follower.trouble !== null),
  );
  return sealer;
}

@Module({
  imports: [SettingsModule, DatabaseModule, LogbookModule, EvidenceLogModule, PapersModule, TimelineModule],
  controllers: [CheckpointsController, DossierController],
  providers: [
    provide(Sealer, [EvidenceLog, storeToken, LossWatch, logToken, Registry], createSealer),
    construct(Dossiers, storeToken, QueryBus, EvidenceLog, Sealer, AttachmentStore, ReadableFiles),
    ReadableFiles,
    VolumeData,
  ],
})
export class EvidenceModule implements OnApplicationBootstrap, OnApplicationShutdown {
  constructor(private readonly sealer: Sealer) {}

  /** The first batch is waited for, so a server that says it is ready has made its key. */
  onApplicationBootstrap(): Promise<void> {
    return this.sealer.follower.start();
  }

  /** By now no request is under way. */
  onApplicationShutdown(): Promise<void> {
    return this.sealer.stop();
  }
}
