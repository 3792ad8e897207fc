import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../runtime/database.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { OccurrencesModule } from '../occurrences/occurrences.module.js';
import { ShiftsController } from './shifts.controller.js';

@Module({ imports: [DatabaseModule, LogbookModule, OccurrencesModule], controllers: [ShiftsController] })
export class ShiftsModule {}
