import { Module } from '@nestjs/common';
import { AttachmentsModule } from '../attachments/attachments.module.js';
import { PaperData } from './paper-data.js';
import { PapersController } from './papers.controller.js';
import { Printer } from './printer.js';
import { ReportPhotos } from './report-photos.js';

@Module({
  imports: [AttachmentsModule],
  controllers: [PapersController],
  providers: [Printer, PaperData, ReportPhotos],
  exports: [Printer, PaperData, ReportPhotos],
})
export class ReportsModule {}
