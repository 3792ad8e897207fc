import { Module } from '@nestjs/common';
import { HealthController } from './health.controller.js';
import { MetricsController } from './metrics.controller.js';
import { RequestLog } from './request-log.js';
import { WatchingForLoss } from './watching-for-loss.js';

@Module({ controllers: [HealthController, MetricsController], providers: [RequestLog, WatchingForLoss] })
export class HealthModule {}
