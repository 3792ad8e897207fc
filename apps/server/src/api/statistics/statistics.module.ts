import { Module } from '@nestjs/common';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { StatisticsController } from './statistics.controller.js';

@Module({ imports: [LogbookModule], controllers: [StatisticsController] })
export class StatisticsModule {}
