import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { LossWatch } from '#logbook/loss/loss-watch';
import { PaperData } from '#reports/gathering/paper-data';
import { ReportPhotos } from '#reports/gathering/report-photos';
import { PdfThread } from '#reports/printing/pdf-thread';
import { Printer } from '#reports/printing/printer';
import { DatabaseModule } from '../../runtime/database.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { SettingsModule } from '../../runtime/settings.module.js';
import { environmentToken, logToken, provide, settingsToken } from '../../runtime/tokens.js';
import { PapersController } from './papers.controller.js';

@Module({
  imports: [SettingsModule, DatabaseModule, LogbookModule],
  controllers: [PapersController],
  providers: [
    provide(
      PdfThread,
      [logToken],
      (log) => new PdfThread((err) => log.error({ err }, 'The PDF thread failed')),
    ),
    provide(
      Printer,
      [PdfThread, settingsToken, environmentToken, LossWatch],
      (thread, { operatorName }, { demo }, lossWatch) =>
        new Printer(thread, { operatorName, demo }, lossWatch),
    ),
    PaperData,
    ReportPhotos,
  ],
  exports: [Printer, PaperData, ReportPhotos],
})
export class PapersModule implements OnApplicationShutdown {
  constructor(private readonly thread: PdfThread) {}

  onApplicationShutdown(): Promise<void> {
    return this.thread.close();
  }
}
