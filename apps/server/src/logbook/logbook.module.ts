import { Global, Module, type Provider } from '@nestjs/common';
import { logbookHandlers } from '#logbook/handlers';
import { Logbook } from '#logbook/logbook';
import { Lookups } from '#logbook/lookups';
import { Assessor } from '#logbook/occurrence/assessor';
import { FreshReads } from '#projections/fresh-reads';
import { queryHandlers } from '#projections/handlers';
import { Glance } from '#projections/occurrences/glance';
import { Projector } from '#projections/projector/projector';
import { ReadModelLookups } from '#projections/read-model-lookups';
import { eventStoreToken } from '#projections/tokens';
import { EventsController } from '../events/events.controller.js';
import { Installation } from '../installation/installation.js';
import { DepotWorkController } from '../occurrences/depot-work.controller.js';
import { FollowUpController } from '../occurrences/follow-up.controller.js';
import { ObligationsController } from '../occurrences/obligations.controller.js';
import { OccurrenceAnswers } from '../occurrences/occurrence-answers.js';
import { OccurrencesController } from '../occurrences/occurrences.controller.js';
import { ShiftsController } from '../shifts/shifts.controller.js';
import { StatisticsController } from '../statistics/statistics.controller.js';
import { RegisterController } from '../vehicles/register.controller.js';
import { VehiclesController } from '../vehicles/vehicles.controller.js';
import { createProjector, Projecting } from './projecting.js';

const shared: Provider[] = [
  { provide: eventStoreToken, inject: [Installation], useFactory: ({ store }: Installation) => store },
  { provide: Logbook, inject: [Installation], useFactory: ({ store }: Installation) => new Logbook(store) },
  {
    provide: Assessor,
    inject: [Installation, Logbook],
    useFactory: ({ settings }: Installation, logbook: Logbook) => new Assessor(logbook, settings),
  },
  { provide: Projector, inject: [Installation], useFactory: createProjector },
  {
    provide: FreshReads,
    inject: [Installation, Projector],
    useFactory: ({ dataSource, store, lossWatch }: Installation, projector: Projector) =>
      new FreshReads(dataSource, store, projector, lossWatch),
  },
  {
    provide: Lookups,
    inject: [Installation, Projector, FreshReads],
    useFactory: ({ dataSource, store, lossWatch }: Installation, projector: Projector, reads: FreshReads) =>
      new ReadModelLookups(dataSource, store, projector, reads, lossWatch),
  },
  {
    provide: Glance,
    inject: [Installation],
    useFactory: ({ dataSource }: Installation) => new Glance(dataSource),
  },
  OccurrenceAnswers,
];

/** The commands and queries of the log, and their routes. */
@Global()
@Module({
  controllers: [
    VehiclesController,
    RegisterController,
    ShiftsController,
    OccurrencesController,
    FollowUpController,
    DepotWorkController,
    ObligationsController,
    EventsController,
    StatisticsController,
  ],
  providers: [...shared, Projecting, ...logbookHandlers, ...queryHandlers],
  exports: shared,
})
export class LogbookModule {}
