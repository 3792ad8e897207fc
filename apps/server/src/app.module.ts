import { Module } from '@nestjs/common';
import { AccountsModule } from './api/accounts/accounts.module.js';
import { AttachmentsModule } from './api/attachments/attachments.module.js';
import { EventsModule } from './api/events/events.module.js';
import { EvidenceModule } from './api/evidence/evidence.module.js';
import { ExportsModule } from './api/exports/exports.module.js';
import { HealthModule } from './api/health/health.module.js';
import { ImportsModule } from './api/imports/imports.module.js';
import { LiveModule } from './api/live/live.module.js';
import { NotificationsModule } from './api/notifications/notifications.module.js';
import { OccurrencesModule } from './api/occurrences/occurrences.module.js';
import { PapersModule } from './api/papers/papers.module.js';
import { RulebookModule } from './api/rulebook/rulebook.module.js';
import { ShiftsModule } from './api/shifts/shifts.module.js';
import { StatisticsModule } from './api/statistics/statistics.module.js';
import { TimelineModule } from './api/timeline/timeline.module.js';
import { TrainsModule } from './api/trains/trains.module.js';
import { VehiclesModule } from './api/vehicles/vehicles.module.js';

@Module({
  imports: [
    AccountsModule,
    VehiclesModule,
    ShiftsModule,
    TrainsModule,
    OccurrencesModule,
    EventsModule,
    StatisticsModule,
    TimelineModule,
    LiveModule,
    HealthModule,
    RulebookModule,
    PapersModule,
    AttachmentsModule,
    EvidenceModule,
    ImportsModule,
    ExportsModule,
    NotificationsModule,
  ],
})
export class AppModule {}
