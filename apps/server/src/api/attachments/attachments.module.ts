import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../runtime/database.module.js';
import { OccurrencesModule } from '../occurrences/occurrences.module.js';
import { AttachmentsController } from './attachments.controller.js';

@Module({ imports: [DatabaseModule, OccurrencesModule], controllers: [AttachmentsController] })
export class AttachmentsModule {}
