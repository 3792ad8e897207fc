import { z } from 'zod';
import { titleOf } from '#rulebook/describe';
import { wordingSchema } from '#rulebook/input/wording-schema';
import {
  type Binding,
  type Cause,
  causeSchema,
  isShortCircuit,
  isUntilInspection,
  statusRulesOn,
  vehicleStatus,
} from '#rulebook/vehicle-status';
import { factsSchema, kinds } from '#rulebook/vocabulary/assessment';
import { equipment } from '#rulebook/vocabulary/equipment';
import { limitsSchema } from '#rulebook/vocabulary/limits';
import type { MissingSpan } from '#rulebook/vocabulary/missing-entries';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { later } from '../logbook.js';
import { obligationViews, obligationViewSchema, type ShiftEnd } from '../occurrence/obligation-view.js';
import { deferralSchema, movePermitSchema, type Occurrence } from '../occurrence/occurrence.js';
import {
  awaitsExtinguishers,
  bindingRules,
  binds,
  endOf,
  limitsWith,
  occurrenceStates,
  openObligation,
  releaseBlockers,
  stateOf,
} from '../occurrence/state.js';
import { formerNumbersOf, type Vehicle, withFormerPast } from './vehicle.js';

const bindingOccurrenceSchema = z
  .object({
    id: z.guid(),
    revision: z.int(),
    reference: z.string(),
    kind: z.enum(kinds),
    title: wordingSchema,
    state: z.enum(occurrenceStates),
    occurredAt: z.iso.datetime(),
    train: z.string().nullable(),
    description: z.string(),
    facts: factsSchema,
    limits: limitsSchema,
    deferral: deferralSchema.nullable(),
  })
  .meta({ id: 'BindingOccurrence' });

export const vehicleStatusSchema = z
  .object({
    number: z.string().describe('Twelve digits.'),
    asOf: z.iso.datetime(),
    registered: z.boolean(),
    revision: z.int().nullable().describe('Of the register entry.'),
    maxSpeedKmh: z.int().nullable().describe('The design speed. What it may do today is in `limits`.'),
    aliases: z.array(z.string()),
    series: z.string().nullable(),
    depot: z.string().nullable(),
    equipment: z.array(z.enum(equipment)).nullable(),
    inspectionValidUntil: z.iso.datetime().nullable(),
    retired: z.boolean(),
    formerNumber: z.string().nullable(),
    formerNumbers: z.array(z.string()).describe('Every number that it had before, the latest first.'),
    renumberedAs: z
      .string()
      .nullable()
      .describe('Where a train still lists an old number: the new one, whose status this is.'),
    limits: limitsSchema,
    causes: z.array(causeSchema).describe('Which occurrence and clause set each limit.'),
    occurrences: z.array(bindingOccurrenceSchema).describe('Those that are open, deferred or repaired.'),
    obligations: z.array(obligationViewSchema).describe('What is still owed, on closed occurrences too.'),
    releaseBlockers: z.array(z.string()).describe('The ids of the obligations that stand before a release.'),
    movePermits: z.array(movePermitSchema.extend({ occurrenceId: z.guid() })),
  })
  .meta({ id: 'VehicleStatus' });
export type VehicleStatus = z.infer<typeof vehicleStatusSchema>;

export interface PlacedOccurrence {
  occurrence: Occurrence;
  shift: ShiftEnd | null;
}

const unregistered = {
  revision: null,
  maxSpeedKmh: null,
  aliases: [],
  series: null,
  depot: null,
  equipment: null,
  inspectionValidUntil: null,
  retired: false,
};

/** None if it has no bearing on its vehicle's limits any more. */
export function bindingOf(occurrence: Occurrence): Binding | null {
  const { id, kind, facts, train, occurredAt, assessedAt } = occurrence;
  const binding = { id, kind, facts, train: train ?? undefined, occurredAt, assessedAt };
  if (binds(occurrence)) {
    const rules = bindingRules(occurrence).filter(
      (rule) => !isUntilInspection(rule) || awaitsExtinguishers(occurrence),
    );
    return Object.assign(binding, { rules });
  }
  return isShortCircuit(occurrence) && !occurrence.withdrawal
    ? { ...binding, endedAt: endOf(occurrence)!, rules: [] }
    : null;
}

/** What the status needs beside the register and the entries. */
export interface Beside {
  missing?: MissingSpan | null;
  /** The vehicle's last hand-back, which ends the permits given before it. */
  handedBackAt?: string;
  /** The last inspection that a takeover has followed. */
  workedAfterInspectionAt?: string;
}

/**
 * The strictest merge of what binds the vehicle. The order of `placed` does not matter. It must hold the live
 * occurrences, and those that have been live since one of them `looksBackTo`.
 */
export function statusOf(
  number: string,
  vehicle: Vehicle | null,
  placed: PlacedOccurrence[],
  now: string,
  { missing = null, handedBackAt = '', workedAfterInspectionAt }: Beside = {},
): VehicleStatus {
  const newestFirst = placed.toSorted(
    ({ occurrence: one }, { occurrence: other }) =>
      compare(other.occurredAt, one.occurredAt) || compare(other.id, one.id),
  );
  const all = newestFirst.map(({ occurrence }) => occurrence);
  const binding = all.filter(binds);
  const register = vehicle && { ...withFormerPast(vehicle), workedAfterInspectionAt };
  const { limits, causes } = vehicleStatus(
    register,
    all.flatMap((one) => bindingOf(one) ?? []),
    now,
    missing,
  );
  const { revision, maxSpeedKmh, aliases, series, depot, equipment, inspectionValidUntil, retired } =
    vehicle ?? unregistered;
  const formerNumbers = formerNumbersOf(vehicle);
  const permitsEndedAt = [
    handedBackAt,
    ...(register?.retirements ?? []).map(({ from }) => from),
    ...all.map(({ limitedAt }) => limitedAt ?? ''),
  ];
  return {
    number,
    revision,
    maxSpeedKmh,
    aliases,
    series,
    depot,
    equipment,
    inspectionValidUntil,
    retired,
    formerNumber: formerNumbers[0] ?? null,
    formerNumbers,
    renumberedAs: formerNumbers.includes(number) ? vehicle!.number : null,
    asOf: now,
    registered: vehicle !== null,
    limits,
    causes,
    occurrences: binding.map((occurrence) => summarise(occurrence, causes, now)),
    obligations: newestFirst.flatMap(({ occurrence, shift }) =>
      obligationViews(occurrence, shift, now).filter(isOwed),
    ),
    releaseBlockers: binding.flatMap(releaseBlockers).map(({ id }) => id),
    movePermits: validPermits(binding, permitsEndedAt.reduce(later), now).filter(
      (permit) => !outruns(permit, register),
    ),
  };
}

const compare = (one: string, other: string): number => Number(one > other) - Number(one < other);

function summarise(
  occurrence: Occurrence,
  causes: Cause[],
  now: string,
): VehicleStatus['occurrences'][number] {
  const { id, revision, reference, kind, occurredAt, train, description, facts, deferral } = occurrence;
  return {
    ...{ id, revision, reference, kind, occurredAt, train, description, facts, deferral },
    title: titleOf(kind, facts),
    state: stateOf(occurrence, now),
    limits: limitsWith(occurrence, statusRulesOn(id, causes)),
  };
}

/** A permit serves one move, and answers to what was known when it was given. What has ended it stays in the log. */
function validPermits(binding: Occurrence[], endedAt: string, now: string): VehicleStatus['movePermits'] {
  if (binding.some((occurrence) => openObligation(occurrence, 'fire-investigation'))) return [];
  return binding.flatMap(({ id, movePermit }) =>
    movePermit && movePermit.until >= now && movePermit.at >= endedAt
      ? { ...movePermit, occurrenceId: id }
      : [],
  );
}

/** Since when the vehicle's other entries decide what this one means, though they have ended; null if they do not. */
export function looksBackTo(occurrence: Occurrence): string | null {
  const { occurredAt, movePermit, pastActs } = occurrence;
  if (isShortCircuit(occurrence)) return occurredAt;
  return (pastActs.find(({ act }) => act === 'movePermit') ?? movePermit)?.at ?? null;
}

/** The top speed has been below the permit's at some time since it was given. */
function outruns(
  { maxSpeedKmh: speed, at }: { maxSpeedKmh: number; at: string },
  vehicle: Vehicle | null,
): boolean {
  const designs = vehicle ? [vehicle, ...vehicle.pastDesigns.filter(({ until }) => until > at)] : [];
  return designs.some(({ maxSpeedKmh }) => speed > (maxSpeedKmh ?? Infinity));
}
