import { z } from 'zod';
import { titleOf } from '#rulebook/describe';
import { wordingSchema } from '#rulebook/input/wording-schema';
import { type Binding, causeSchema, vehicleStatus } from '#rulebook/vehicle-status';
import { factsSchema, kinds } from '#rulebook/vocabulary/assessment';
import { equipment } from '#rulebook/vocabulary/equipment';
import { limitsAnything, limitsSchema } from '#rulebook/vocabulary/limits';
import type { MissingSpan } from '#rulebook/vocabulary/missing-entries';
import { isOwed } from '#rulebook/vocabulary/obligations';
import { obligationViews, obligationViewSchema, type ShiftEnd } from '../occurrence/obligation-view.js';
import { deferralSchema, movePermitSchema, type Occurrence } from '../occurrence/occurrence.js';
import {
  bindingRules,
  binds,
  limitsOf,
  occurrenceStates,
  openObligation,
  releaseBlockers,
  stateOf,
} from '../occurrence/state.js';
import type { Vehicle } from './vehicle.js';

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

export function bindingOf(occurrence: Occurrence): Binding {
  const { id, kind, facts, train, occurredAt } = occurrence;
  return { id, kind, facts, train: train ?? undefined, occurredAt, rules: bindingRules(occurrence) };
}

/** The strictest merge of what binds the vehicle. The order of `placed` does not matter. */
export function statusOf(
  number: string,
  vehicle: Vehicle | null,
  placed: PlacedOccurrence[],
  now: string,
  missing: MissingSpan | null = null,
): VehicleStatus {
  const newestFirst = placed.toSorted(
    ({ occurrence: one }, { occurrence: other }) =>
      compare(other.occurredAt, one.occurredAt) || compare(other.id, one.id),
  );
  const binding = newestFirst.map(({ occurrence }) => occurrence).filter(binds);
  const { limits, causes } = vehicleStatus(vehicle, binding.map(bindingOf), now, missing);
  return {
    ...(vehicle ?? unregistered),
    number,
    asOf: now,
    registered: vehicle !== null,
    limits,
    causes,
    occurrences: binding.map((occurrence) => summarise(occurrence, now)),
    obligations: newestFirst.flatMap(({ occurrence, shift }) =>
      obligationViews(occurrence, shift, now).filter(isOwed),
    ),
    releaseBlockers: binding.flatMap(releaseBlockers).map(({ id }) => id),
    movePermits: validPermits(binding, now),
  };
}

const compare = (one: string, other: string): number => Number(one > other) - Number(one < other);

function summarise(occurrence: Occurrence, now: string): VehicleStatus['occurrences'][number] {
  const { id, revision, reference, kind, occurredAt, train, description, facts, deferral } = occurrence;
  return {
    ...{ id, revision, reference, kind, occurredAt, train, description, facts, deferral },
    title: titleOf(kind, facts),
    state: stateOf(occurrence, now),
    limits: limitsOf(occurrence),
  };
}

/** A permit answers to what was known when it was given: a fire or a later limit on the vehicle ends it. */
function validPermits(binding: Occurrence[], now: string): VehicleStatus['movePermits'] {
  if (binding.some((occurrence) => openObligation(occurrence, 'fire-investigation'))) return [];
  return binding.flatMap(({ id, movePermit }) => {
    if (!movePermit || movePermit.until < now) return [];
    const overtaken = binding.some(
      (other) => other.tightenedAt > movePermit.at && limitsAnything(limitsOf(other)),
    );
    return overtaken ? [] : [{ ...movePermit, occurrenceId: id }];
  });
}
