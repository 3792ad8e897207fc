import type { Position } from '#event-store/event-store';
import type { LogEvent } from '#logbook/envelope';
import type { OccurrenceEvent } from '#logbook/occurrence/events';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { ShiftEvent } from '#logbook/shift/shift';
import { actId, actOfShiftEvent } from '#logbook/shift/train-acts';
import { type RunEndEvent, runEnds } from '#logbook/train/run-end';
import { actsOfVehicle } from '#logbook/vehicle/renumbering';
import type { Vehicle, VehicleEvent } from '#logbook/vehicle/vehicle';
import { orderOf, type TrainAct } from '#rulebook/trains/acts';
import { actsOfEntry } from '#rulebook/trains/train-entry';
import type { Positioned } from '../projector/batch.js';
import type { ActChange } from './refold.js';

/** An act that an event adds, changes or takes away. */
export interface ActVersion extends ActChange {
  position: Position;
  knownFrom: string;
}

type Known = Pick<ActVersion, 'position' | 'knownFrom'>;
const knownBy = ({ position, event }: Positioned<LogEvent>): Known => ({
  position,
  knownFrom: event.recordedAt,
});
const added = (act: TrainAct, known: Known): ActVersion => ({
  place: orderOf(act),
  act,
  isNew: true,
  ...known,
});

export function versionsOfShift(step: Positioned<ShiftEvent>): ActVersion[] {
  const { id, event } = step;
  if (event.type !== 'ShiftActWithdrawn') return [added(actOfShiftEvent(event)!, knownBy(step))];
  const { type, actAt, act } = event.data;
  return [{ place: orderOf({ type, at: actAt, id: actId(id, act) }), act: null, ...knownBy(step) }];
}

export function versionsOfRunEnd(step: Positioned<RunEndEvent>): ActVersion[] {
  const { id, event } = step;
  if (event.type === 'RunEndWithdrawn')
    return [{ place: orderOf({ type: 'run-end', at: event.data.actAt, id }), act: null, ...knownBy(step) }];
  const { train, at } = runEnds.evolve(null, event);
  return [added({ type: 'run-end', id, at, train }, knownBy(step))];
}

/** An entry's acts follow from its state, so any of its events may change them. */
export const versionsOfEntry = (
  step: Positioned<OccurrenceEvent>,
  before: Occurrence | null,
  after: Occurrence,
): ActVersion[] => versionsBetween(step, before ? actsOfEntry(before) : [], actsOfEntry(after));

export function versionsOfVehicle(
  step: Positioned<VehicleEvent>,
  before: Vehicle | null,
  after: Vehicle,
): ActVersion[] {
  const { id: vehicle, event } = step;
  const inspection = (revision: number, at: string): TrainAct[] => [
    { type: 'inspection', id: `${vehicle}.${revision}`, at, vehicle },
  ];
  if (event.type === 'VehicleInspected')
    return versionsBetween(step, [], inspection(event.revision, event.occurredAt));
  if (event.type === 'InspectionWithdrawn')
    return versionsBetween(step, inspection(event.data.revision, event.data.inspectedAt), []);
  return versionsBetween(step, before ? actsOfVehicle(before) : [], actsOfVehicle(after));
}

const versionsBetween = (step: Positioned<LogEvent>, before: TrainAct[], after: TrainAct[]): ActVersion[] =>
  changesBetween(before, after).map((change) => Object.assign(change, knownBy(step)));

export function changesBetween(before: TrainAct[], after: TrainAct[]): ActChange[] {
  const old = new Map(before.map((act) => [orderOf(act), JSON.stringify(act)]));
  const changes = after.flatMap((act) => {
    const place = orderOf(act);
    const was = old.get(place);
    old.delete(place);
    return was === JSON.stringify(act) ? [] : { place, act, isNew: was === undefined };
  });
  return [...changes, ...[...old.keys()].map((place) => ({ place, act: null }))];
}

/** For each place, the last version; and whether anything had been folded there before the first. */
export function netChanges(versions: ActVersion[]): ActChange[] {
  const changes = new Map<string, ActChange>();
  for (const { place, act, isNew } of versions)
    changes.set(place, { place, act, isNew: (changes.get(place) ?? { isNew }).isNew });
  return [...changes.values()];
}
