import type { LossEvent } from './loss/losses.js';
import type { OccurrenceEvent } from './occurrence/events.js';
import type { ShiftEvent } from './shift/shift.js';
import type { RunEndEvent } from './train/run-end.js';
import type { VehicleEvent } from './vehicle/vehicle.js';

/** Every event that the log can hold. */
export type AnyEvent = OccurrenceEvent | ShiftEvent | VehicleEvent | LossEvent | RunEndEvent;
