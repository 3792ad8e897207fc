import { Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import type { Logger } from 'pino';
import { DataSource } from 'typeorm';
import { isDatabaseAway } from '#event-store/database-away';
import type { EventStore } from '#event-store/event-store';
import { logbookHandlers } from '#logbook/handlers';
import { Logbook } from '#logbook/logbook';
import { Lookups } from '#logbook/lookups';
import { LossWatch } from '#logbook/loss/loss-watch';
import { Assessor } from '#logbook/occurrence/assessor';
import { eventStoreToken, FreshReads } from '#projections/fresh-reads';
import { queryHandlers } from '#projections/handlers';
import { RelationsLookup } from '#projections/occurrences/relations-lookup';
import { Projector } from '#projections/projector/projector';
import { ReadModelLookups } from '#projections/read-model-lookups';
import { DatabaseModule } from './database.module.js';
import { LossMonitor } from './loss-monitor.js';
import { ProjectorService } from './projector.service.js';
import { SettingsModule } from './settings.module.js';
import { construct, logToken, provide, settingsToken, storeToken } from './tokens.js';

function createProjector(dataSource: DataSource, store: EventStore, log: Logger): Projector {
  return new Projector(dataSource, store, (err) => {
    if (err === null) log.info('The projector runs again');
    else if (isDatabaseAway(err)) log.warn({ err }, 'The projector is waiting for a database');
    else log.error({ err }, 'The projector has stopped; reads answer 503 and recording goes on');
  });
}

const shared = [
  provide(Projector, [DataSource, storeToken, logToken], createProjector),
  construct(FreshReads, DataSource, storeToken, Projector, LossWatch),
  {
    ...construct(ReadModelLookups, DataSource, storeToken, Projector, FreshReads, LossWatch),
    provide: Lookups,
  },
  construct(RelationsLookup, DataSource),
];

/** The log's commands and queries, and the background work that its answers rest on. */
@Module({
  imports: [CqrsModule, SettingsModule, DatabaseModule],
  providers: [
    ...shared,
    { provide: eventStoreToken, useExisting: storeToken },
    construct(Assessor, Logbook, settingsToken),
    ProjectorService,
    LossMonitor,
    ...logbookHandlers,
    ...queryHandlers,
  ],
  exports: [CqrsModule, ...shared],
})
export class LogbookModule {}
