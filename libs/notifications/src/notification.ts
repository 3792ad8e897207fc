import { v5 as uuidOfName } from 'uuid';
import type { Envelope } from '#logbook/envelope';
import type { LossEvent } from '#logbook/loss/losses';
import type { ObligationView } from '#logbook/occurrence/obligation-view';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { Fitness, Limits, TrainLimits } from '#rulebook/vocabulary/limits';
import type { MissingSpan } from '#rulebook/vocabulary/missing-entries';

export interface FitnessChange {
  vehicle: string;
  previous: Fitness;
  fitness: Fitness;
  limits: Limits;
  /** The type of the event, or `InspectionLapsed`. */
  cause: string;
  occurrenceId: string | null;
}

export interface RecordedEntry extends Pick<
  Occurrence,
  'reference' | 'vehicle' | 'train' | 'occurredAt' | 'location' | 'description' | 'facts'
> {
  occurrenceId: string;
  limits: Limits;
  trainLimits: TrainLimits;
  details: Occurrence['assessment']['details'];
  /** A correction has changed the level of an alarm. */
  corrected: boolean;
}

export type OverdueObligation = Pick<
  ObligationView,
  'id' | 'occurrenceId' | 'reference' | 'vehicle' | 'train' | 'code' | 'owner' | 'due' | 'dueAt' | 'clause'
>;

/** What a webhook's body holds. It names no person, and holds no report or finding. */
export type Notification = { id: string; timestamp: string } & (
  | { type: 'vehicle.fitness_changed'; data: FitnessChange }
  | { type: 'fire.recorded' | 'hot_box_alarm.recorded'; data: RecordedEntry }
  | { type: 'obligation.overdue'; data: OverdueObligation }
  | { type: 'log.loss_noticed' | 'log.loss_accepted'; data: MissingSpan }
);

/** Past this age a cause is history, as when the targets were out of the settings for a while. */
export const notifiedWithinMs = 3 * 86_400_000;

const namespace = '6f1f0c0e-52f4-4b53-9a0b-2f3c7d9e8a41';

/** The same cause gives the same id, whichever server sees it and however often. */
export const idOf = (type: Notification['type'], cause: string): string =>
  uuidOfName(`${type} ${cause}`, namespace);

export function entryNotifications(
  before: Occurrence | null,
  after: Occurrence,
  eventId: string,
  at: string,
): Notification[] {
  const { id: occurrenceId, kind, reference, vehicle, train } = after;
  const { occurredAt, location, description, facts } = after;
  const { limits, trainLimits, details } = after.assessment;
  const isNewFire = kind === 'fire' && !before;
  const isNewAlarm =
    kind === 'hot-box-alarm' &&
    details.level !== 'none' &&
    details.level !== before?.assessment.details.level;
  if (!isNewFire && !isNewAlarm) return [];
  const type = isNewFire ? 'fire.recorded' : 'hot_box_alarm.recorded';
  const data = {
    ...{ occurrenceId, reference, vehicle, train, occurredAt, location, description, facts },
    ...{ limits, trainLimits, details, corrected: before !== null },
  };
  return [{ id: idOf(type, eventId), type, timestamp: at, data }];
}

export function overdueNotification(obligation: ObligationView): Notification {
  const { id, occurrenceId, reference, vehicle, train, code, owner, due, dueAt, clause } = obligation;
  return {
    id: idOf('obligation.overdue', id),
    type: 'obligation.overdue',
    timestamp: dueAt!,
    data: { id, occurrenceId, reference, vehicle, train, code, owner, due, dueAt, clause },
  };
}

export function lossNotification(event: Envelope<LossEvent>): Notification {
  const type = event.type === 'LossNoticed' ? 'log.loss_noticed' : 'log.loss_accepted';
  const { from, to } = event.data;
  return { id: idOf(type, event.id), type, timestamp: event.recordedAt, data: { from, to } };
}
