import { refuseFuture } from './input/time.js';
import { readFacts } from './read-facts.js';
import { driversOwnLimits, generalConsequences } from './rules/general.js';
import { unknown } from './vocabulary/fact.js';
import { doubt, strictestReading } from './strictest-reading.js';
import type { Assessment, Facts, Kind } from './vocabulary/assessment.js';
import { deadlinesUsed, dutyOf, owedOnce } from './vocabulary/duties.js';
import { rulebookVersion } from './vocabulary/editions.js';
import type { Equipment } from './vocabulary/equipment.js';
import { type Limits, limitsAnything, mergeLimits, mergeTrainLimits } from './vocabulary/limits.js';
import type { Location, Setting } from './vocabulary/occurrence-input.js';
import type { OperatorSettings } from './vocabulary/operator-settings.js';
import { applied, type Consequence, type Situation, type VehicleFacts } from './vocabulary/rule.js';

export interface Entry {
  kind: Kind;
  facts: Record<string, unknown>;
  occurredAt: string;
  vehicle?: string;
  train?: string;
  location?: Location;
  driverLimits?: Partial<Limits>;
}

export interface Circumstances {
  recordedAt: string;
  byDriver: boolean;
  vehicle: VehicleFacts | null;
  settings: OperatorSettings;
}

/** What the rules make of one entry. Throws InvalidInput. The facts that come out can go in again. */
export function assess(entry: Entry, circumstances: Circumstances): { facts: Facts; assessment: Assessment } {
  const { kind, occurredAt, driverLimits = {} } = entry;
  const { recordedAt, byDriver, settings } = circumstances;
  const { rule, facts } = readFacts(kind, entry.facts, settings);

  for (const [name, { past }] of Object.entries(rule.facts)) {
    if (past && facts[name]) refuseFuture(`facts.${name}`, String(facts[name]), recordedAt);
  }
  const prefix = rule.type === null ? kind : `${kind}/${rule.type}`;
  const own: Consequence[] = strictestReading(rule, facts, situationsOf(entry, facts, circumstances)).map(
    (outcome) => (outcome === doubt ? outcome : { ...outcome, id: `${prefix}/${outcome.id}` }),
  );
  if (limitsAnything(driverLimits)) own.push({ ...driversOwnLimits, limits: driverLimits });
  const inDepot = entry.location?.setting === 'depot';
  const general = generalConsequences({ kind, type: rule.type, inDepot, consequences: own });
  const all = [...own, ...general];

  const obligations = owedOnce(all)
    // E.1 I 1.6.1 and 3.7 ask the written report of the crew, and of nobody else.
    .filter(({ code }) => byDriver || code !== 'written-report')
    .map((terms) => dutyOf(terms, { occurredAt, recordedAt, deadlines: settings.deadlines }));
  // A general rule that only raises an obligation speaks through that obligation and its clause.
  const shown = [...own, ...general.filter(({ limits, owes }) => limits ?? !owes)];

  const assessment: Assessment = {
    rulebook: rulebookVersion,
    limits: mergeLimits(...all.map(({ limits }) => limits ?? {})),
    trainLimits: mergeTrainLimits(...all.map(({ trainLimits }) => trainLimits ?? {})),
    obligations,
    rules: shown.map(applied),
    details: Object.assign({}, ...all.map(({ details }) => details)) as Assessment['details'],
    settings: Object.assign(
      deadlinesUsed(obligations, settings.deadlines),
      ...all.map((one) => one.settings),
    ),
  };
  return { facts, assessment };
}

function situationsOf(
  entry: Entry,
  facts: Facts,
  { byDriver, vehicle, settings }: Circumstances,
): Situation[] {
  // No rule limits more in a depot than in a station, so an unknown place is never taken for one.
  const possible: Setting[] = entry.location?.setting ? [entry.location.setting] : ['station', 'open-line'];
  return possible.map((setting) => ({
    setting,
    byDriver,
    vehicle,
    settings,
    namesVehicle: entry.vehicle !== undefined,
    train: entry.train,
    driverSetLimits: limitsAnything(entry.driverLimits ?? {}),
    unknownFacts: Object.keys(facts).filter((name) => facts[name] === unknown),
  }));
}

/** What the rules need of a register entry; null if the register does not hold the vehicle. */
export function vehicleFactsOf(
  entry?: { maxSpeedKmh: number | null; equipment: Equipment[] | null } | null,
): VehicleFacts | null {
  return entry?.maxSpeedKmh
    ? { maxSpeedKmh: entry.maxSpeedKmh, equipment: entry.equipment ?? undefined }
    : null;
}
