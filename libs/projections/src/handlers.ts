import { ListChangesHandler } from './events/list-changes.js';
import { ListEventsHandler } from './events/list-events.js';
import { GetOccurrenceHandler } from './occurrences/get-occurrence.js';
import { ListObligationsHandler } from './occurrences/list-obligations.js';
import { ListOccurrencesHandler } from './occurrences/list-occurrences.js';
import { GetShiftHandler } from './shifts/get-shift.js';
import { ListShiftsHandler } from './shifts/list-shifts.js';
import { GetStatisticsHandler } from './statistics/get-statistics.js';
import { GetTimelineHandler } from './timeline/get-timeline.js';
import { GetShiftClearanceHandler, GetTrainClearanceHandler } from './trains/get-clearance.js';
import { GetTrainCopyHandler } from './trains/get-train-copy.js';
import { ListTrainActsHandler, ListTrainsHandler } from './trains/list-trains.js';
import { GetOperatingLogHandler } from './vehicles/get-operating-log.js';
import { GetVehicleStatusHandler } from './vehicles/get-vehicle-status.js';
import { ListVehiclesHandler } from './vehicles/list-vehicles.js';

export const queryHandlers = [
  GetOccurrenceHandler,
  GetOperatingLogHandler,
  GetShiftHandler,
  GetStatisticsHandler,
  GetTimelineHandler,
  GetVehicleStatusHandler,
  ListChangesHandler,
  ListEventsHandler,
  ListObligationsHandler,
  ListOccurrencesHandler,
  ListShiftsHandler,
  ListVehiclesHandler,
  GetShiftClearanceHandler,
  GetTrainClearanceHandler,
  GetTrainCopyHandler,
  ListTrainActsHandler,
  ListTrainsHandler,
];
