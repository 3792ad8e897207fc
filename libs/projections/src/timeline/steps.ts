import type { Position, StoredEvent } from '#event-store/event-store';
import { decode, type Envelope, splitStream } from '#logbook/envelope';
import { type Loss, type LossEvent, missingFrom } from '#logbook/loss/losses';
import type { OccurrenceEvent } from '#logbook/occurrence/events';
import { occurrences } from '#logbook/occurrence/evolve';
import type { Occurrence } from '#logbook/occurrence/occurrence';
import type { ShiftEvent } from '#logbook/shift/shift';
import type { RunEndEvent } from '#logbook/train/run-end';
import { bindingOf } from '#logbook/vehicle/status';
import {
  bearersIn,
  formerNumbersOf,
  type Vehicle,
  type VehicleEvent,
  vehicles,
  withoutTakeovers,
} from '#logbook/vehicle/vehicle';
import { type Binding, vehicleStatus } from '#rulebook/vehicle-status';
import type { Limits } from '#rulebook/vocabulary/limits';

/** An event, with the state of its own stream on either side of it. */
export type Change =
  | { on: 'occurrence'; event: Envelope<OccurrenceEvent>; before: Occurrence | null; after: Occurrence }
  | { on: 'vehicle'; event: Envelope<VehicleEvent>; before: Vehicle | null; after: Vehicle }
  | { on: 'shift'; event: Envelope<ShiftEvent> }
  | { on: 'train'; event: Envelope<RunEndEvent> }
  | { on: 'log'; event: Envelope<LossEvent> };

export interface Step {
  stored: StoredEvent;
  change: Change;
  vehicle: string | null;
  /** What the log said of the vehicle just before the event was recorded, and just after. */
  statusBefore: Limits | null;
  statusAfter: Limits | null;
}

/** Replays whole streams in the order of the log, and stops to look at each wanted position. */
export function stepsAt(wanted: Set<Position>, history: StoredEvent[], losses: Loss[]): Step[] {
  const states = new Map<string, Occurrence>();
  const register = new Map<string, Vehicle>();
  const bindings = new Map<string, Map<string, Binding>>();

  function changeOf(stored: StoredEvent): Change {
    const [category, id] = splitStream(stored.stream);
    if (category === 'occurrence') {
      const [event, before] = [decode<OccurrenceEvent>(stored), states.get(id) ?? null];
      return { on: category, event, before, after: occurrences.evolve(before, event) };
    }
    if (category === 'vehicle') {
      const [event, before] = [decode<VehicleEvent>(stored), register.get(id) ?? null];
      return { on: category, event, before, after: vehicles.evolve(before, event) };
    }
    if (category === 'log') return { on: category, event: decode<LossEvent>(stored) };
    if (category === 'train') return { on: category, event: decode<RunEndEvent>(stored) };
    return { on: 'shift', event: decode<ShiftEvent>(stored) };
  }

  function apply(change: Change): void {
    if (change.on === 'vehicle') register.set(change.after.number, change.after);
    if (change.on !== 'occurrence') return;
    const { id, vehicle } = change.after;
    states.set(id, change.after);
    if (vehicle === null) return;
    if (!bindings.has(vehicle)) bindings.set(vehicle, new Map());
    const binding = bindingOf(change.after);
    if (binding) bindings.get(vehicle)!.set(id, binding);
    else bindings.get(vehicle)!.delete(id);
  }

  function limitsOn(number: string, now: string): Limits {
    const vehicle = bearersIn(register.values()).get(number);
    const numbers = [vehicle?.number ?? number, ...formerNumbersOf(vehicle)];
    const standing = numbers.flatMap((one) => [...(bindings.get(one)?.values() ?? [])]);
    return vehicleStatus(
      vehicle ? withoutTakeovers(vehicle) : null,
      standing,
      now,
      missingFrom(losses, { knownAt: now }),
    ).limits;
  }

  const steps: Step[] = [];
  for (const stored of history.toSorted((one, other) => Number(one.position - other.position))) {
    if (steps.length === wanted.size) break;
    const change = changeOf(stored);
    const vehicle = vehicleOf(change);
    const isWanted = wanted.has(stored.position);
    const status = (): Limits | null =>
      isWanted && vehicle !== null ? limitsOn(vehicle, change.event.recordedAt) : null;
    const statusBefore = status();
    apply(change);
    if (isWanted) steps.push({ stored, change, vehicle, statusBefore, statusAfter: status() });
  }
  return steps;
}

function vehicleOf(change: Change): string | null {
  if (change.on === 'occurrence') return change.after.vehicle;
  if (change.on === 'vehicle') return change.after.number;
  const { type, data } = change.event;
  if (type === 'VehicleTakenOver') return data.number;
  return type === 'VehicleHandedBack' || type === 'ShiftActWithdrawn' ? data.vehicle : null;
}
