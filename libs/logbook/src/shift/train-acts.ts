import { actTime, type TrainAct } from '#rulebook/trains/acts';
import { legacyWindowEnd } from '#rulebook/trains/train-entry';
import { type Envelope, splitStream, unknownEvent } from '../envelope.js';
import type { ShiftEvent } from './shift.js';

/** Padded, so that a shift's acts of one instant keep their order. */
export const actId = (shift: string, revision: number): string =>
  `${shift}.${String(revision).padStart(4, '0')}`;

/** What the event does to runs and consists. A withdrawal is no act: it takes one away. */
export function actOfShiftEvent(event: Envelope<ShiftEvent>): TrainAct | null {
  const [, shift] = splitStream(event.stream);
  const act = {
    id: actId(shift, event.revision),
    at: actTime(event.occurredAt, event.recordedAt),
    driver: event.actor,
    shift,
  };
  switch (event.type) {
    case 'ShiftStarted':
      return { type: 'shift-start', ...act };
    case 'ShiftSignedOff':
      return { type: 'sign-off', ...act };
    case 'VehicleHandedBack':
      return { type: 'handback', ...act, vehicle: event.data.vehicle, outcome: event.data.outcome };
    case 'VehicleTakenOver': {
      const { number, namedAs: vehicle = number, train, newRun, light, clearance } = event.data;
      const heldUntil = clearance ? undefined : legacyWindowEnd(act.at, 12);
      return { type: 'takeover', ...act, vehicle, train, with: event.data.with, newRun, light, heldUntil };
    }
    case 'ShiftActWithdrawn':
      return null;
    default:
      throw unknownEvent(event);
  }
}
