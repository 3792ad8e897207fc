import { useEffect, useState } from 'react';
import { type Binding, bindingsOf, type Cause } from '#rulebook/vehicle-status';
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
  return { status, bindings: bindingsOf({ occurrences: faults, causes: causesOf(status) }), faults };
}

/** For an entry that is being changed, and must not count twice. */
export function without(id: string, { status, bindings, faults }: KnownVehicle): KnownVehicle {
  const other = (one: { id: string }): boolean => one.id !== id;
  return { status, bindings: bindings.filter(other), faults: faults.filter(other) };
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
