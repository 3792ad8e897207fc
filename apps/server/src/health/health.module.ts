import { Module } from '@nestjs/common';
import { HealthController } from './health.controller.js';
import { MetricsController } from './metrics.controller.js';
import { RequestLog } from './request-log.js';

@Module({ controllers: [HealthController, MetricsController], providers: [RequestLog] })
export class HealthModule {}
