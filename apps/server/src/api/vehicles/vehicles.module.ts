import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../runtime/database.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { OccurrencesModule } from '../occurrences/occurrences.module.js';
import { RegisterController } from './register.controller.js';
import { VehiclesController } from './vehicles.controller.js';

@Module({
  imports: [DatabaseModule, LogbookModule, OccurrencesModule],
  controllers: [VehiclesController, RegisterController],
})
export class VehiclesModule {}
