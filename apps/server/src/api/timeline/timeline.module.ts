import { Module } from '@nestjs/common';
import { Timeline } from '#reports/timeline/timeline';
import { DatabaseModule } from '../../runtime/database.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { TimelineController } from './timeline.controller.js';

@Module({
  imports: [DatabaseModule, LogbookModule],
  controllers: [TimelineController],
  providers: [Timeline],
  exports: [Timeline],
})
export class TimelineModule {}
