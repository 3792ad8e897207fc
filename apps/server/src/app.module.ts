import { Module, type DynamicModule } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { AccountsModule } from './accounts/accounts.module.js';
import { AttachmentsModule } from './attachments/attachments.module.js';
import { EvidenceModule } from './evidence/evidence.module.js';
import { ExportsModule } from './exports/exports.module.js';
import { HealthModule } from './health/health.module.js';
import { ImportsModule } from './imports/imports.module.js';
import { Installation } from './installation/installation.js';
import { LiveModule } from './live/live.module.js';
import { LogbookModule } from './logbook/logbook.module.js';
import { NotificationsModule } from './notifications/notifications.module.js';
import { ReportsModule } from './reports/reports.module.js';
import { RulebookModule } from './rulebook/rulebook.module.js';
import { TimelineModule } from './timeline/timeline.module.js';

@Module({
  imports: [
    CqrsModule.forRoot(),
    AccountsModule,
    LogbookModule,
    TimelineModule,
    LiveModule,
    HealthModule,
    RulebookModule,
    ReportsModule,
    AttachmentsModule,
    EvidenceModule,
    ImportsModule,
    ExportsModule,
    NotificationsModule,
  ],
})
export class AppModule {
  static of(installation: Installation): DynamicModule {
    return {
      module: AppModule,
      global: true,
      providers: [{ provide: Installation, useValue: installation }],
      exports: [Installation],
    };
  }
}
