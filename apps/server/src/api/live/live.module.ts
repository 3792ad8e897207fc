import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../runtime/database.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { SettingsModule } from '../../runtime/settings.module.js';
import { LiveStreams } from './live-streams.js';
import { LiveController } from './live.controller.js';

@Module({
  imports: [SettingsModule, DatabaseModule, LogbookModule],
  controllers: [LiveController],
  providers: [LiveStreams],
})
export class LiveModule {}
