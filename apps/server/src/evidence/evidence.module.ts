import { Module } from '@nestjs/common';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { Installation } from '../installation/installation.js';
import { CheckpointsController } from './checkpoints.controller.js';
import { openLog } from './open-log.js';
import { Sealer } from './sealer.js';

@Module({
  controllers: [CheckpointsController],
  providers: [{ provide: EvidenceLog, inject: [Installation], useFactory: openLog }, Sealer],
})
export class EvidenceModule {}
