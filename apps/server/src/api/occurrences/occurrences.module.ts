import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../runtime/database.module.js';
import { LogbookModule } from '../../runtime/logbook.module.js';
import { DepotWorkController } from './depot-work.controller.js';
import { FollowUpController } from './follow-up.controller.js';
import { ObligationsController } from './obligations.controller.js';
import { OccurrenceAnswers } from './occurrence-answers.js';
import { OccurrencesController } from './occurrences.controller.js';
import { UndoingController } from './undoing.controller.js';

@Module({
  imports: [DatabaseModule, LogbookModule],
  controllers: [
    OccurrencesController,
    FollowUpController,
    DepotWorkController,
    ObligationsController,
    UndoingController,
  ],
  providers: [OccurrenceAnswers],
  exports: [OccurrenceAnswers],
})
export class OccurrencesModule {}
