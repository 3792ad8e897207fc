import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../runtime/database.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { TrainsController } from './trains.controller.js';

@Module({ imports: [DatabaseModule, LogbookModule], controllers: [TrainsController] })
export class TrainsModule {}
