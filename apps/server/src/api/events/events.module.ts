import { Module } from '@nestjs/common';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { EventsController } from './events.controller.js';

@Module({ imports: [LogbookModule], controllers: [EventsController] })
export class EventsModule {}
