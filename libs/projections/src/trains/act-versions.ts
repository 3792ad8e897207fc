import type { Position } from '#event-store/event-store';
import type { LogEvent } from '#logbook/envelope';
import type { OccurrenceEvent } from '#logbook/occurrence/events';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { ShiftEvent } from '#logbook/shift/shift';
import { actId, actOfShiftEvent } from '#logbook/shift/train-acts';
import { type RunEndEvent, runEnds } from '#logbook/train/run-end';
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
export function versionsOfEntry(
  step: Positioned<OccurrenceEvent>,
  before: Occurrence | null,
  after: Occurrence,
): ActVersion[] {
  const known = knownBy(step);
  const old = new Map((before ? actsOfEntry(before) : []).map((act) => [orderOf(act), JSON.stringify(act)]));
  const versions = actsOfEntry(after).flatMap((act) => {
    const version = added(act, known);
    const was = old.get(version.place);
    old.delete(version.place);
    return was === JSON.stringify(act) ? [] : { ...version, isNew: was === undefined };
  });
  return [...versions, ...[...old.keys()].map((place) => ({ place, act: null, ...known }))];
}

/** For each place, the last version; and whether anything had been folded there before the first. */
export function netChanges(versions: ActVersion[]): ActChange[] {
  const changes = new Map<string, ActChange>();
  for (const { place, act, isNew } of versions)
    changes.set(place, { place, act, isNew: (changes.get(place) ?? { isNew }).isNew });
  return [...changes.values()];
}
