import { useEffect, useState } from 'react';
import type { VehicleFacts } from '#rulebook/assess';
import type { Limits } from '#rulebook/limits';
import { vehicleStatus, type Binding, type Cause } from '#rulebook/vehicle-status';
import type { Schema } from '../api/client.js';
import type { KnownFault } from './known-faults.js';

type Status = Schema['VehicleStatus'];

/** What is known of the vehicle that an entry is about. */
export interface KnownVehicle {
  status?: Status;
  bindings: Binding[];
  faults: KnownFault[];
}

/** The API has worded each rule's text in one language, which merging never reads and `t` takes as it is. */
export const causesOf = (status?: Status): Cause[] => (status?.causes ?? []) as unknown as Cause[];

export function knownVehicle(status: Status | undefined): KnownVehicle {
  const faults = status?.occurrences ?? [];
  // The rules about two entries at once are not the entry's own, and merging finds them anew.
  const ofTwo = ['status/second-short-circuit', 'status/stoerbetrieb-without-vigilance'];
  const causes = causesOf(status).filter(({ rule }) => !ofTwo.includes(rule.id));
  const bindings = faults.map(({ id, kind, facts, train, occurredAt }) => ({
    ...{ id, kind, facts, occurredAt, train: train ?? undefined },
    rules: causes.flatMap(({ occurrenceId, rule }) => (occurrenceId === id ? rule : [])),
  }));
  return { status, bindings, faults };
}

/** For an entry that is being changed, and must not count twice. */
export function without(id: string, { status, bindings, faults }: KnownVehicle): KnownVehicle {
  const other = (one: { id: string }): boolean => one.id !== id;
  return { status, bindings: bindings.filter(other), faults: faults.filter(other) };
}

/** Merges as the server does. Of a vehicle with no status, only the entries count. */
export function mergedStatus(
  status: Status | undefined,
  bindings: Binding[],
  now: string,
): { limits: Limits; causes: Cause[] } {
  const register = status
    ? status.registered
      ? status
      : null
    : { inspectionValidUntil: null, retired: false };
  return vehicleStatus(register, bindings, now);
}

/** What the rules need of the register; null if it does not hold the vehicle. */
export function vehicleFactsOf(status: Status | undefined): VehicleFacts | null {
  return status?.maxSpeedKmh
    ? { maxSpeedKmh: status.maxSpeedKmh, equipment: status.equipment ?? undefined }
    : null;
}

/** The number to look up: null while it is empty or being typed. */
export function useSettledNumber(typed: string): string | null {
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(typed), 300);
    return () => clearTimeout(timer);
  }, [typed]);
  return settled === typed && /\d/.test(typed) ? typed.trim() : null;
}
