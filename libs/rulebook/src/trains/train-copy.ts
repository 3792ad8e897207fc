import { titleOf } from '../describe.js';
import { statusRules } from '../status-rules.js';
import texts from '../texts.json' with { type: 'json' };
import {
  bindingsOf,
  type Cause,
  isShortCircuit,
  type KnownStatus,
  type RegisterEntry,
  statusWith,
} from '../vehicle-status.js';
import {
  fitnesses,
  type Limits,
  limitsAnything,
  loosens,
  mergeLimits,
  mergeTrainLimits,
} from '../vocabulary/limits.js';
import { dues } from '../vocabulary/obligations.js';
import { applied, type Consequence } from '../vocabulary/rule.js';
import { type ActOf, orderOf, type TakeoverAct, type TrainAct } from './acts.js';
import { applyAct } from './apply-act.js';
import { runKeyOf } from './apply-takeover.js';
import type { Clearance } from './clearance-schema.js';
import { clearance, type StatusFacts } from './clearance.js';
import { Railway, type VehicleState } from './railway.js';
import { clock, distinct, isWithin, without } from './runs.js';
import { actsOfEntry, type EntryState, type TrainEntry, trainEntryOf } from './train-entry.js';
import { viewOfDriver } from './train-view.js';

/** What a phone keeps of trains, as `GET /train-copy` gives it. */
export interface TrainCopy {
  /** The states of runs, vehicles and drivers, as JSON by key. */
  states: Record<string, string>;
  entries: TrainEntry[];
  /** The vehicles all of whose entries are here. */
  vehicles: string[];
}

/** Lays a fresh part over an older copy. */
export function mergeCopies(older: TrainCopy, newer: TrainCopy): TrainCopy {
  const replaced = new Set(newer.entries.map(({ id }) => id));
  const kept = older.entries.filter(
    ({ id, vehicle }) => !replaced.has(id) && !newer.vehicles.includes(vehicle ?? ''),
  );
  return {
    states: { ...older.states, ...newer.states },
    entries: [...kept, ...newer.entries],
    vehicles: distinct([...older.vehicles, ...newer.vehicles]),
  };
}

/** What was done on the phone, and the copy does not show yet. */
export interface Unsent {
  acts: TrainAct[];
  entries: EntryState[];
  ticks: { occurrenceId: string; code: string }[];
}

export interface OnThePhone {
  copy: TrainCopy;
  unsent: Unsent;
  /** The last known status of a vehicle, if there is one. */
  statusOf(number: string): (StatusFacts & KnownStatus & RegisterEntry & { registered: boolean }) | undefined;
  /** The server has just given all of this. */
  confirmed: boolean;
  now: string;
}

/** The copy's railway, with the unsent acts folded in. */
export function railwayOnPhone({ copy, unsent }: Pick<OnThePhone, 'copy' | 'unsent'>): Railway {
  const railway = new Railway((key) => copy.states[key]);
  const acts = [...unsent.acts, ...unsent.entries.flatMap(actsOfEntry)];
  for (const act of acts.sort((one, other) => (orderOf(one) < orderOf(other) ? -1 : 1)))
    applyAct(railway, act);
  return railway;
}

/** The driver's clearance by what the phone knows. Unless the server has just confirmed that, it is never `clear`. */
export function clearanceOnPhone(phone: OnThePhone, driver: string, shift: string): Clearance {
  const { copy, unsent, now } = phone;
  const railway = railwayOnPhone(phone);
  const view = viewOfDriver(railway, driver, shift, now);
  const known = copy.entries.filter(({ id }) => !unsent.entries.some((entry) => entry.id === id));
  const entries = [...known, ...unsent.entries.map(trainEntryOf)].map(atItsStrictest).map((entry) => {
    const isTicked = (code: string): boolean =>
      code in railway.entry(entry.id).settled ||
      unsent.ticks.some((tick) => tick.occurrenceId === entry.id && tick.code === code);
    return {
      ...entry,
      duties: entry.duties.filter(({ code }) => !isTicked(code)),
      limits: entry.limits.filter(({ until }) => !until.some(isTicked)),
    };
  });
  const answer = clearance({
    view,
    statuses: view.vehicles.map(({ number }) => statusOnPhone(phone, number, railway.vehicle(number))),
    entries,
    now,
  });
  const vouched = phone.confirmed && view.vehicles.every(({ number }) => phone.statusOf(number));
  return answer.verdict === 'clear' && !vouched ? { ...answer, verdict: 'unknown' } : answer;
}

/** A newer server may name a reach or a due time that this version does not know. */
function atItsStrictest({ duties, limits, hold, ...entry }: TrainEntry): TrainEntry {
  return {
    ...entry,
    duties: duties.map((duty) => (dues.includes(duty.due) ? duty : { ...duty, due: 'before-moving' })),
    limits: limits.map((limit) => ({ ...limit, limits: mergeTrainLimits(limit.limits) })),
    hold: hold && { ...hold, limits: mergeTrainLimits(hold.limits) },
  };
}

const unexplained: Consequence = {
  id: 'status/unexplained',
  clause: 'E.1 I 3.2.1',
  ownReading: true,
  text: texts.unexplainedLimit,
};

/** A clearance reads only causes, so what a newer server says beyond them is made one. */
function beyondCauses(limits: Limits, causes: Cause[]): Cause[] {
  const explained = mergeLimits(...causes.map(({ rule }) => rule.limits ?? {}));
  return loosens(limits, explained)
    ? [{ occurrenceId: null, rule: applied({ ...unexplained, limits }) }]
    : [];
}

function withKnownFitness({ occurrenceId, rule }: Cause): Cause {
  const isKnown = fitnesses.includes(rule.limits?.fitness ?? 'fit');
  return { occurrenceId, rule: isKnown ? rule : { ...rule, limits: { ...rule.limits, fitness: 'unfit' } } };
}

/** The last known status with the unsent entries laid over it. They only ever tighten. */
function statusOnPhone(
  { statusOf, unsent, now }: OnThePhone,
  number: string,
  { handedBackAt, workedAfterInspectionAt }: VehicleState,
): StatusFacts {
  const status = statusOf(number);
  const numbers = [number, ...(status?.formerNumbers ?? [])];
  const own = unsent.entries.filter(
    ({ id, vehicle }) =>
      numbers.includes(vehicle ?? '') && !status?.occurrences.some((known) => known.id === id),
  );
  const added = own.map(({ id, kind, facts, occurredAt, assessment }) => ({
    id,
    kind,
    facts,
    occurredAt,
    rules: assessment.rules,
  }));
  // Merging again finds an inspection that has lapsed since, and the rules about two entries at once.
  const merged = statusWith(
    status && { ...status, workedAfterInspectionAt },
    [...(status ? bindingsOf(status) : []), ...added],
    now,
  );
  const ofLog = status?.causes.filter(({ rule }) => rule.id === statusRules.entriesMissing.id) ?? [];
  const causes = [...ofLog, ...merged.causes];
  const endsPermits = own.some((entry) => limitsAnything(entry.assessment.limits) || isShortCircuit(entry));
  return {
    number,
    limits: mergeLimits(status?.limits ?? { fitness: 'unknown' }, merged.limits),
    causes: [...causes, ...beyondCauses(status?.limits ?? mergeLimits(), causes)].map(withKnownFitness),
    occurrences: [
      ...(status?.occurrences ?? []),
      ...own.map(({ id, reference, kind, facts }) => ({ id, reference, title: titleOf(kind, facts) })),
    ],
    movePermits: status?.movePermits.filter(({ at }) => !endsPermits && at >= handedBackAt) ?? [],
    formerNumbers: status?.formerNumbers,
    renumberedAs: status?.renumberedAs,
  };
}

export interface TakeoverQuestions {
  /** What the log last knew to be coupled to the vehicle. */
  with: string[];
  /** Its last partners that another driver holds, and so are not inferred. */
  heldByOthers: string[];
  /** The number changes or the run has been idle, and the answer would change the clearance. */
  askNewRun: boolean;
}

/** What the cab must ask before this takeover. */
export function questionsBefore(phone: OnThePhone, act: ActOf<'takeover'>): TakeoverQuestions {
  const after = (answers: Partial<TakeoverAct>): Clearance =>
    clearanceOnPhone(
      { ...phone, unsent: { ...phone.unsent, acts: [...phone.unsent.acts, { ...act, ...answers }] } },
      act.driver,
      act.shift,
    );
  const railway = railwayOnPhone(phone);
  const key = runKeyOf(railway, act);
  const { runs, partners } = railway.vehicle(act.vehicle);
  const goesOn =
    runs[0] === key && !railway.run(key).ended && isWithin(clock.idle, railway.run(key).activeAt, act.at);
  const joinsLiveRun =
    runs.every((other) => railway.run(other).items.length === 0) &&
    isWithin(clock.idle, railway.run(key).activeAt, act.at);
  const inferred = without(
    after({ with: null }).vehicles.map(({ number }) => number),
    act.vehicle,
  );
  const causesIf = (newRun: boolean): string => JSON.stringify(after({ newRun }).causes);
  return {
    with: inferred,
    heldByOthers: without(partners, ...inferred),
    askNewRun: !goesOn && !joinsLiveRun && causesIf(true) !== causesIf(false),
  };
}
