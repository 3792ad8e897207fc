import { Module } from '@nestjs/common';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { AttachmentsModule } from '../attachments/attachments.module.js';
import { Installation } from '../installation/installation.js';
import { ReportsModule } from '../reports/reports.module.js';
import { TimelineModule } from '../timeline/timeline.module.js';
import { CheckpointsController } from './checkpoints.controller.js';
import { DossierController } from './dossier/dossier.controller.js';
import { Dossiers } from './dossier/dossiers.js';
import { ReadableFiles } from './dossier/readable-files.js';
import { VolumeData } from './dossier/volume-data.js';
import { openLog } from './open-log.js';
import { Sealer } from './sealer.js';

@Module({
  imports: [AttachmentsModule, ReportsModule, TimelineModule],
  controllers: [CheckpointsController, DossierController],
  providers: [
    { provide: EvidenceLog, inject: [Installation], useFactory: openLog },
    Sealer,
    Dossiers,
    ReadableFiles,
    VolumeData,
  ],
})
export class EvidenceModule {}
