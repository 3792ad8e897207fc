import { titleOf } from '#rulebook/describe';
import { type Binding, type Cause, statusWith } from '#rulebook/vehicle-status';
import { type Limits, mergeLimits } from '#rulebook/vocabulary/limits';
import { keysOf, readVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { causesOf, knownVehicle, type KnownVehicle } from '../../entry/known-vehicle.js';
import { isUnsent, type KeptStatus, ofType, type Queued } from '../device/records.js';

export interface Standing extends KnownVehicle {
  /** Twelve digits, or as typed if the device cannot tell which vehicle is meant. */
  vehicle: string;

  /** The server has just said so, and the device knows nothing that the server does not. */
  current: boolean;
  limits: Limits;
  causes: Cause[];

  /** How many entries count here that the server has not acknowledged. */
  unsent: number;
}

export function keyOf(typed: string): string {
  try {
    const read = readVehicleNumber(typed, 'vehicle');
    return read.form === 'full' ? read.number : read.key;
  } catch {
    return typed;
  }
}

type Status = KeptStatus['status'];

/** What an earlier release kept on the device has no `formerNumbers`. */
const numbersOf = ({ number, formerNumbers = [] }: Status): string[] => [number, ...formerNumbers];

/** Its number today. */
const presentNumber = (status: Status): string => status.renumberedAs ?? status.number;

const answersTo = (status: Status, key: string): boolean =>
  [presentNumber(status), ...numbersOf(status)].some(
    (number) => number === key || keysOf({ number, aliases: status.aliases }).includes(key),
  );

/** The latest that the device knows of the vehicle that has, or once had, these twelve digits. */
export const latestOf = (number: string, known: KeptStatus[]): KeptStatus | undefined =>
  known
    .filter(({ status }) => numbersOf(status).includes(number))
    .sort((one, other) => other.status.asOf.localeCompare(one.status.asOf))[0];

/** The latest of the one vehicle that this number can mean. A working one comes before a retired one. */
export function findKept(typed: string, known: KeptStatus[]): KeptStatus | undefined {
  const key = keyOf(typed);
  if (/^\d{12}$/.test(key)) return latestOf(key, known);
  const found = known
    .filter(({ status }) => answersTo(status, key))
    .map(({ status }) => latestOf(status.number, known)!);
  const working = found.filter(({ status }) => !status.retired);
  const meant = working.length > 0 ? working : found;
  return new Set(meant.map(({ status }) => presentNumber(status))).size > 1 ? undefined : meant[0];
}

/**
 * The kept status with the device's own entries laid over it, whoever wrote them, refused ones too.
 * They only ever tighten, and what is not current is never `fit`.
 */
export function standingOf(
  typed: string,
  kept: KeptStatus | undefined,
  queue: Queued[],
  justConfirmed: boolean,
  now: string,
): Standing {
  const status = kept?.status;
  const own = ofType(queue, 'entry').filter(({ input, answer, occurrenceId, acknowledgedAt = Infinity }) => {
    const key = keyOf(answer?.vehicle ?? input.vehicle ?? '');
    if (!kept) return key === keyOf(typed);
    const listed = kept.status.occurrences.some(({ id }) => id === occurrenceId);
    return answersTo(kept.status, key) && !listed && acknowledgedAt >= kept.askedAt;
  });
  const bindings: Binding[] = [
    ...knownVehicle(status).bindings,
    ...own.map(({ occurrenceId: id, input: { kind, train, occurredAt }, facts, assessment, answer }) => ({
      ...{ id, kind, facts, train, occurredAt },
      rules: (answer?.assessment.rules as Binding['rules'] | undefined) ?? assessment.rules,
    })),
  ];
  // Merging again finds an inspection that has lapsed since, and the rules about two entries at once.
  const merged = statusWith(status, bindings, now);
  const current = justConfirmed && kept !== undefined && own.length === 0;
  return {
    vehicle: status?.number ?? typed,
    status,
    current,
    limits: mergeLimits(status?.limits ?? {}, merged.limits, current ? {} : { fitness: 'unknown' }),
    causes: once([...causesOf(status), ...merged.causes]),
    bindings,
    faults: [
      ...own.map(({ occurrenceId: id, input, facts }) => ({
        ...input,
        id,
        facts,
        title: titleOf(input.kind, facts),
      })),
      ...(status?.occurrences ?? []),
    ],
    unsent: own.filter(isUnsent).length,
  };
}

function once(causes: Cause[]): Cause[] {
  // The depot can limit one occurrence twice, under one rule id.
  const identity = ({ occurrenceId, rule }: Cause): string =>
    JSON.stringify([occurrenceId, rule.id, mergeLimits(rule.limits ?? {})]);
  return causes.filter(
    (cause, place) => causes.findIndex((first) => identity(first) === identity(cause)) === place,
  );
}
