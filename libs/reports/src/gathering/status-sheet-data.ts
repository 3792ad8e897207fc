import type { VehicleStatus } from '#logbook/vehicle/status';
import type { Binding, StatusSheet } from '../papers/status-sheet.js';
import type { VehicleRecord } from '../records.js';
import { mergeLimits } from '#rulebook/vocabulary/limits';
import { obligationRecord } from './entry-record.js';

export function vehicleRecord(status: VehicleStatus): VehicleRecord {
  const { number, series, depot, aliases, formerNumbers, inspectionValidUntil, limits } = status;
  return { number, series, depot, aliases, formerNumbers, inspectionValidUntil, limits };
}

function sheetBindings({ causes, occurrences, movePermits }: VehicleStatus): Binding[] {
  const fromRegister = causes
    .filter(({ occurrenceId }) => occurrenceId === null)
    .map(({ rule }) => ({
      ...{ reference: null, description: null, occurredAt: null, train: null, movePermit: null },
      title: rule.text,
      limits: rule.limits ?? {},
      clauses: [rule.clause],
    }));
  const fromLog = occurrences.map(({ id, reference, title, description, occurredAt, train, state }) => {
    const rules = causes.filter(({ occurrenceId }) => occurrenceId === id).map(({ rule }) => rule);
    return {
      ...{ reference, title, description, occurredAt, train, state },
      limits: mergeLimits(...rules.map(({ limits }) => limits ?? {})),
      clauses: rules.map(({ clause }) => clause),
      movePermit: movePermits.find(({ occurrenceId }) => occurrenceId === id) ?? null,
    };
  });
  return [...fromRegister, ...fromLog];
}

export function statusSheetOf(status: VehicleStatus, publicUrl: string, issuedTo: string): StatusSheet {
  return {
    vehicle: vehicleRecord(status),
    bindings: sheetBindings(status),
    obligations: status.obligations.map((view) => obligationRecord(view, () => null)),
    takeoverUrl: `${publicUrl}/cab/takeover?vehicle=${status.number}`,
    asOf: status.asOf,
    issuedTo,
  };
}
