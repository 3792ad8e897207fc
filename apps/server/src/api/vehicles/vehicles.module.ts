import { Module } from '@nestjs/common';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { OccurrencesModule } from '../occurrences/occurrences.module.js';
import { RegisterController } from './register.controller.js';
import { VehiclesController } from './vehicles.controller.js';

@Module({
  imports: [LogbookModule, OccurrencesModule],
  controllers: [VehiclesController, RegisterController],
})
export class VehiclesModule {}
