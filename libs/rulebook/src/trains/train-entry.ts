import { z } from 'zod';
import { findingsOutcomes } from '../alarm-findings.js';
import { ruleFor } from '../chapters.js';
import { titleOf } from '../describe.js';
import { budapestDay, minutesAfter, validUntil } from '../input/time.js';
import { wordingSchema } from '../input/wording-schema.js';
import {
  type AppliedRule,
  appliedRuleSchema,
  type Assessment,
  type Facts,
  type Kind,
} from '../vocabulary/assessment.js';
import {
  limitsAnything,
  mergeTrainLimits,
  type Reach,
  type TrainLimits,
  trainLimitsSchema,
} from '../vocabulary/limits.js';
import { type Duty, dutySchema, isOwed, isTrainDuty } from '../vocabulary/obligations.js';
import type { Location } from '../vocabulary/occurrence-input.js';
import { applied } from '../vocabulary/rule.js';
import { actTime, type Lifetime, type TrainAct } from './acts.js';
import { trainRules } from './rules.js';
import { settleableIn, settledBy } from './settlement.js';

/** As much of an entry as trains need. The log's occurrences have it, and a phone makes it of an unsent one. */
export interface EntryState {
  id: string;
  reference: string;
  kind: Kind;
  facts: Facts;
  vehicle: string | null;
  train: string | null;
  /** The train whose run it still binds, though its recorder has removed the number. */
  formerTrain?: string | null;
  location: Location | null;
  occurredAt: string;
  recordedAt: string;
  recordedBy: string;
  assessment: Assessment;
  obligations: (Duty & { state: string; settledAt: string | null })[];
  imported?: boolean;
  depotLimits?: { at: string; by: string; rule: AppliedRule }[];
  alarmFindings?: { at: string; fitToRun: boolean; trainLimits: TrainLimits; rules: AppliedRule[] } | null;
  detachment?: { at: string } | null;
  restoration?: { at: string } | null;
  release?: { at: string } | null;
  withdrawal?: object | null;
}

const trainLimitSchema = z.object({
  rule: appliedRuleSchema,
  limits: trainLimitsSchema,
  until: z.array(z.string()).describe('The duties or acts that end it. With none, only the run’s end does.'),
});

export const trainEntrySchema = z
  .object({
    id: z.string(),
    reference: z.string(),
    title: wordingSchema,
    vehicle: z.string().nullable(),
    duties: z.array(dutySchema).describe('Those still owed that any driver of the train may do.'),
    limits: z.array(trainLimitSchema).describe('What binds its run.'),
    hold: trainLimitSchema.nullable().describe('How a hot-box alarm holds its train.'),
    expires: z.iso
      .datetime()
      .nullable()
      .describe('Of an entry that release 0.1.0 stored: when its duties and limits cease to bind trains.'),
  })
  .meta({ id: 'TrainEntry', description: 'What one entry says of a train now.' });
export type TrainEntry = z.infer<typeof trainEntrySchema>;
type TrainLimit = z.infer<typeof trainLimitSchema>;

const isLegacy = ({ assessment }: EntryState): boolean => assessment.rulebook === '1';
const owes = ({ obligations }: EntryState, code: string): boolean =>
  obligations.some((duty) => duty.code === code && isOwed(duty));
const latest = (times: (string | null | undefined)[]): string =>
  times
    .map((time) => time ?? '')
    .sort()
    .at(-1)!;

/** Release 0.1.0 bound a train for the rest of the Budapest day, and at least so many hours. */
export const legacyWindowEnd = (at: string, hours: number): string =>
  latest([validUntil.parse(budapestDay(at)), minutesAfter(at, hours * 60)]);

/** Each stored train limit with its rule. Release 0.1.0 stored only their merge. */
function storedLimits(entry: EntryState): TrainLimit[] {
  const { rules, trainLimits } = entry.assessment;
  if (!limitsAnything(trainLimits)) return [];
  if (!isLegacy(entry)) {
    return rules.flatMap((rule) =>
      rule.trainLimits
        ? { rule, limits: mergeTrainLimits(rule.trainLimits), until: rule.until ? [rule.until] : [] }
        : [],
    );
  }
  const limiting =
    ruleFor(entry.kind, entry.facts.type)?.outcomes.filter((outcome) => outcome.trainLimits) ?? [];
  const rule = rules.find(({ id }) => limiting.some((outcome) => id.endsWith(`/${outcome.id}`))) ?? rules[0]!;
  return [{ rule, limits: trainLimits, until: [] }];
}

const foundUnfit = ({ alarmFindings: found }: EntryState): boolean =>
  found != null && (!found.fitToRun || found.rules.some(({ id }) => id === findingsOutcomes.wagonUnfit.id));

/** HB 6.3: the train runs in until it has been stopped, and then stands until it is reported ready. */
function holdOf(entry: EntryState): TrainLimit | null {
  const { alarmFindings, detachment, release } = entry;
  const awaitsDetachment = foundUnfit(entry) && !detachment && !release && !isLegacy(entry);
  const until = [
    ...(owes(entry, 'ready-report') ? ['ready-report'] : []),
    ...(awaitsDetachment ? ['detached'] : []),
  ];
  if (until.length === 0) return null;
  const stored = storedLimits(entry);
  const runsIn =
    owes(entry, 'stop-train') && !alarmFindings && entry.assessment.trainLimits.trainTo === 'next-station';
  const hasStopped = !runsIn && entry.assessment.trainLimits.trainTo !== 'nowhere';
  const rule = awaitsDetachment
    ? applied(trainRules.notDetached)
    : hasStopped || !stored[0]
      ? applied(trainRules.notReady)
      : stored[0].rule;
  return { rule, limits: mergeTrainLimits({ trainTo: runsIn ? 'next-station' : 'nowhere' }), until };
}

function runLimitsOf(entry: EntryState): TrainLimit[] {
  if (entry.kind !== 'hot-box-alarm')
    return storedLimits(entry).filter(({ until }) => until.every((code) => owes(entry, code)));
  const findings = entry.alarmFindings;
  return findings && limitsAnything(findings.trainLimits)
    ? [{ rule: findings.rules[0]!, limits: findings.trainLimits, until: [] }]
    : [];
}

export function trainEntryOf(entry: EntryState): TrainEntry {
  const { id, reference, kind, facts, vehicle, withdrawal, obligations } = entry;
  return {
    ...{ id, reference, title: titleOf(kind, facts), vehicle },
    duties: obligations
      .filter((duty) => isOwed(duty) && isTrainDuty(duty))
      .map(({ code, owner, due, dueAt, clause, ownReading }) => ({
        code,
        owner,
        due,
        dueAt,
        clause,
        ownReading,
      })),
    limits: withdrawal ? [] : runLimitsOf(entry),
    hold: withdrawal || kind !== 'hot-box-alarm' ? null : holdOf(entry),
    expires: isLegacy(entry) ? legacyWindowEnd(entry.occurredAt, 6) : null,
  };
}

export const saysAnything = ({ duties, limits, hold }: TrainEntry): boolean =>
  duties.length + limits.length > 0 || hold !== null;

/** What the entry's train may do, on the run that it binds. */
export function trainLimitsOf(entry: EntryState): TrainLimits {
  const { limits, hold } = trainEntryOf(entry);
  return mergeTrainLimits(...limits.map((limit) => limit.limits), hold?.limits ?? {});
}

const runBound: (Reach | undefined)[] = ['destination', 'next-station'];
export const hasRunBoundReach = ({ limits }: AppliedRule): boolean =>
  runBound.includes(limits?.trainTo) || runBound.includes(limits?.aloneTo);

/** A reach that the depot sets later belongs to the run of that time. */
export const depotItem = (id: string): string => `${id}/depot`;

/** An alarm's findings are an act of their own, but one item with it. */
export const findingsAct = (id: string): string => `${id}/findings`;

function lifetimeOf(entry: EntryState): Lifetime | null {
  const { assessment, obligations, alarmFindings, detachment, release, restoration, occurredAt } = entry;
  const hasReach = assessment.rules.some(hasRunBoundReach);
  const isAlarm = obligations.some(({ code }) => code === 'ready-report');
  const duties = obligations.filter((duty) => isTrainDuty(duty) || duty.code === 'ready-report');
  if (!hasReach && duties.length === 0 && !limitsAnything(assessment.trainLimits)) return null;

  const now = trainEntryOf(entry);
  const settledAt = latest([
    occurredAt,
    ...duties.map((duty) => duty.settledAt),
    alarmFindings?.at,
    detachment?.at,
    release?.at,
    restoration?.at,
  ]);
  const reachStands = hasReach && !release && !restoration;
  let until = saysAnything(now) || reachStands ? null : settledAt;
  if (isLegacy(entry) && !now.hold)
    until = [until ?? '~', latest([legacyWindowEnd(occurredAt, 12), isAlarm ? settledAt : ''])].sort()[0]!;
  const atStation = (entry.location?.setting ?? 'open-line') !== 'open-line' || undefined;
  if (!isAlarm) return { until, datedAt: occurredAt, atStation };
  const freedAt = latest([
    occurredAt,
    ...duties.map((duty) => duty.settledAt),
    alarmFindings?.at,
    detachment?.at ?? (foundUnfit(entry) ? release?.at : ''),
  ]);
  return { until, atStation, datedAt: now.hold ? null : freedAt, holdsUntil: now.hold ? null : freedAt };
}

/** What the entry, as it now stands, does to runs and consists. */
export function actsOfEntry(entry: EntryState): TrainAct[] {
  const train = entry.train ?? entry.formerTrain ?? null;
  const { id, vehicle, recordedBy: recorder, depotLimits = [], alarmFindings, detachment, release } = entry;
  if (entry.withdrawal) return [];
  const acts: TrainAct[] = [];
  const binds = lifetimeOf(entry);
  // An old log's train is long gone.
  const [owes, settles] = [settleableIn(entry), settledBy(entry.assessment)];
  if (!entry.imported && (binds || (vehicle && train) || settles.length > 0)) {
    acts.push({
      type: 'entry',
      id,
      at: actTime(entry.occurredAt, entry.recordedAt),
      recorder,
      vehicle,
      train,
      binds,
      legacy: isLegacy(entry) || undefined,
      ...(owes.length > 0 && { owes }),
      ...(settles.length > 0 && { settles, reference: entry.reference }),
    });
  }
  // The train's run may have been ended while it stood, and the findings must bind the one that takes it on.
  if (binds && alarmFindings && limitsAnything(alarmFindings.trainLimits) && !isLegacy(entry)) {
    const { holdsUntil, ...lifetime } = binds;
    acts.push({
      type: 'entry',
      id: findingsAct(id),
      at: alarmFindings.at,
      recorder,
      vehicle: null,
      train,
      binds: lifetime,
    });
  }
  const tightened = depotLimits.findLast(({ rule }) => hasRunBoundReach(rule));
  if (tightened) {
    const { at, by } = tightened;
    acts.push({
      type: 'entry',
      id: depotItem(id),
      at,
      recorder: by,
      vehicle,
      train: null,
      binds: { until: release?.at ?? null, datedAt: at },
    });
  }
  if (detachment && vehicle) acts.push({ type: 'detachment', id, at: detachment.at, vehicle });
  return acts;
}
