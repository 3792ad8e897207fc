import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../runtime/database.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { SettingsModule } from '../../runtime/settings.module.js';
import { HealthController } from './health.controller.js';
import { MetricsController } from './metrics.controller.js';
import { RequestLog } from './request-log.js';

@Module({
  imports: [SettingsModule, DatabaseModule, LogbookModule],
  controllers: [HealthController, MetricsController],
  providers: [RequestLog],
})
export class HealthModule {}
